# The server: provider, hub and wallet pages. See docs/server.md.
FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
# Installing also builds. The image has its own Node.
RUN npm ci && npm prune --omit=dev --ignore-scripts && rm -r node_modules/node node_modules/.bin/node

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/out out
RUN install -d -o node -g node /data

# The data folder is /data/countersign/server, for the server and the operator's commands alike.
ENV NODE_ENV=production XDG_CONFIG_HOME=/data
USER node
VOLUME /data
EXPOSE 8420
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:8420/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["node", "out/main/bin.js"]
CMD ["server", "--host", "0.0.0.0"]
