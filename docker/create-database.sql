-- Runs on PostgreSQL's first start. Plumbline owns its database, and is no superuser.
\getenv password DATABASE_PASSWORD
create role plumbline login password :'password';
create database plumbline owner plumbline encoding 'UTF8' template template0;
