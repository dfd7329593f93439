# GAMES_DOMAIN=games.example.com docker compose -f deploy/compose.yaml up -d
name: games

services:
  games:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    init: true
    restart: unless-stopped
    environment:
      # It publishes no port, so only Caddy can reach it.
      GAMES_TrustedProxies: 10.0.0.0/8,172.16.0.0/12,192.168.0.0/16
    volumes:
      - data:/data

  caddy:
    image: caddy:2
    restart: unless-stopped
    environment:
      GAMES_DOMAIN: ${GAMES_DOMAIN:?set it to this server's domain name}
      GAMES_UPSTREAM: games:3000
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

volumes:
  data:
  certificates:
