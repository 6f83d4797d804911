# From the repository's root: docker build -f docker/Dockerfile -t plumbline .

FROM node:24-trixie-slim AS packages
WORKDIR /app
COPY .npmrc package.json package-lock.json ./
# The image has its own Node. --omit=optional would also drop Argon2's binary, and the drill's scratch server.
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund \
  && rm -rf node_modules/node-linux-* node_modules/.bin/node

FROM node:24-trixie-slim AS build
WORKDIR /app
COPY .npmrc package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . ./
RUN npm run build

FROM node:24-trixie-slim
# `plumbline backup` runs pg_dump, which must be as new as the server in compose.yml. Nothing here needs npm.
RUN apt-get update \
  && apt-get upgrade -y \
  && apt-get install -y --no-install-recommends ca-certificates postgresql-client-17 \
  && rm -rf /var/lib/apt/lists/* /usr/local/lib/node_modules /usr/local/bin/npm /usr/local/bin/npx \
  && install -d -o node -g node /data \
  && ln -s /app/bin/plumbline.js /usr/local/bin/plumbline
WORKDIR /app
COPY --from=packages /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY package.json LICENSE ./
COPY assets assets
COPY bin bin
COPY openapi openapi
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
USER node
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=120s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["plumbline"]
CMD ["serve"]
