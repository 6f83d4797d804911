extends:
  - recommended

telemetry: 'off'

apis:
  plumbline:
    root: openapi/openapi.json
