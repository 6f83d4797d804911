<?xml version="1.0" encoding="UTF-8"?>
<iati-activities version="2.03" generated-datetime="2026-12-21T03:09:15.571Z" xmlns:plumbline="urn:plumbline:iati:1">
 <iati-activity last-updated-datetime="2026-12-21T03:09:15.604Z" default-currency="EUR">
  <iati-identifier>XM-MADE-UP-01a29693-114c-7123-b988-ffdb9a492d17</iati-identifier>
  <reporting-org ref="XM-MADE-UP" type="90">
   <narrative>Made-up Water Trust</narrative>
  </reporting-org>
  <title>
   <narrative>Wells</narrative>
  </title>
  <description type="1">
   <narrative>Wells</narrative>
  </description>
  <participating-org ref="XM-MADE-UP" type="90" role="4">
   <narrative>Made-up Water Trust</narrative>
  </participating-org>
  <activity-status code="3"/>
  <activity-date type="1" iso-date="2024-01-01"/>
  <activity-date type="3" iso-date="2025-12-31"/>
  <budget type="1">
   <period-start iso-date="2024-01-01"/>
   <period-end iso-date="2025-12-31"/>
   <value currency="EUR" value-date="2024-01-01">1000.00</value>
  </budget>
  <transaction>
   <transaction-type code="4"/>
   <transaction-date iso-date="2025-02-01"/>
   <value currency="EUR" value-date="2025-02-01">250.00</value>
  </transaction>
  <result type="3">
   <title>
    <narrative>Safe water</narrative>
   </title>
   <indicator measure="1" ascending="1">
    <title>
     <narrative>People trained</narrative>
    </title>
    <period>
     <period-start iso-date="2024-01-01"/>
     <period-end iso-date="2024-12-31"/>
     <target value="100"/>
     <actual value="70"/>
     <actual value="40">
      <dimension name="Sex" value="Female"/>
     </actual>
     <actual value="30">
      <dimension name="Sex" value="Male"/>
     </actual>
    </period>
    <period>
     <period-start iso-date="2025-01-01"/>
     <period-end iso-date="2025-12-31"/>
     <target value="100"/>
     <actual value="90"/>
    </period>
   </indicator>
   <indicator measure="2" ascending="1">
    <title>
     <narrative>Households with safe water</narrative>
    </title>
    <baseline year="2025" value="20"/>
    <period>
     <period-start iso-date="2025-01-01"/>
     <period-end iso-date="2025-12-31"/>
     <target value="60"/>
     <actual value="50"/>
    </period>
   </indicator>
   <indicator measure="1" ascending="1">
    <title>
     <narrative>People certified</narrative>
    </title>
    <period>
     <period-start iso-date="2024-01-01"/>
     <period-end iso-date="2024-12-31"/>
     <target value="50"/>
     <actual value="35"/>
    </period>
    <period>
     <period-start iso-date="2025-01-01"/>
     <period-end iso-date="2025-12-31"/>
     <target value="120"/>
     <actual value="80"/>
    </period>
   </indicator>
   <indicator measure="2" ascending="1">
    <title>
     <narrative>Share certified</narrative>
    </title>
    <period>
     <period-start iso-date="2025-01-01"/>
     <period-end iso-date="2025-12-31"/>
     <target value="50"/>
     <actual value="88.89"/>
    </period>
   </indicator>
  </result>
  <plumbline:records digest="2a2d1e6b9f1e73be66ba634ce7aeeef7">
   <plumbline:logframe name="Wells" currency="EUR" tolerance="15" levels="impact &#62; outcome &#62; output"/>
   <plumbline:result level="impact" name="Safe water" weight="1" ref="R1"/>
   <plumbline:indicator name="People trained" measure="number" accumulation="sum" direction="increase" ref="I1" result="R1"/>
   <plumbline:indicator name="Households with safe water" measure="percentage" accumulation="latest" direction="increase" baseline="20" ref="I2" result="R1"/>
   <plumbline:indicator name="People certified" measure="number" accumulation="running" direction="increase" ref="I3" result="R1"/>
   <plumbline:indicator name="Share certified" measure="percentage" accumulation="latest" direction="increase" ref="I4" result="R1" formula="ratio I3 I1"/>
   <plumbline:period start="2024-01-01" end="2024-12-31" target="100" indicator="I1"/>
   <plumbline:period start="2025-01-01" end="2025-12-31" target="100" indicator="I1"/>
   <plumbline:period start="2025-01-01" end="2025-12-31" target="60" indicator="I2"/>
   <plumbline:period start="2024-01-01" end="2024-12-31" target="50" indicator="I3"/>
   <plumbline:period start="2025-01-01" end="2025-12-31" target="120" indicator="I3"/>
   <plumbline:period start="2025-01-01" end="2025-12-31" target="50" indicator="I4"/>
   <plumbline:entry date="2024-06-01" value="70" indicator="I1">
    <plumbline:part categories="Sex: Female" value="40"/>
    <plumbline:part categories="Sex: Male" value="30"/>
   </plumbline:entry>
   <plumbline:entry date="2024-07-01" value="35" indicator="I3"/>
   <plumbline:entry date="2025-06-01" value="90" indicator="I1"/>
   <plumbline:entry date="2025-06-01" site="North" numerator="30" denominator="100" indicator="I2"/>
   <plumbline:entry date="2025-06-01" site="South" numerator="70" denominator="100" indicator="I2"/>
   <plumbline:entry date="2025-07-01" value="45" indicator="I3"/>
   <plumbline:line name="Drilling" amount="1000.00" currency="EUR" ref="B1"/>
   <plumbline:expense date="2025-02-01" amount="250.00" currency="EUR" line="B1"/>
  </plumbline:records>
 </iati-activity>
</iati-activities>
