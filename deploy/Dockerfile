# Built from the repository's root: docker build -f deploy/Dockerfile .
FROM node:22-slim AS node
FROM nats:2.11 AS nats

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
COPY --from=node /usr/local /usr/local
WORKDIR /src
COPY . .
RUN dotnet publish Games.csproj --use-current-runtime -p:PublishSingleFile=true -p:PublishReadyToRun=true --output /app

FROM mcr.microsoft.com/dotnet/runtime-deps:10.0
COPY --from=build /app /app
COPY --from=nats /nats-server /app/nats-server
RUN install -d -m 0700 -o "$APP_UID" /data
USER $APP_UID
ENV GAMES_DataDir=/data DOTNET_BUNDLE_EXTRACT_BASE_DIR=/tmp/games ASPNETCORE_HTTP_PORTS=""
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["/app/games"]
