-- How much lag each player can still be forgiven. Null is the quota that a game starts with.
alter table connect4_games add column red_lag_quota_ms bigint;
alter table connect4_games add column yellow_lag_quota_ms bigint;
