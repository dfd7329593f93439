version: "3"

dotenv: [.env]
silent: true
run: once

# An optional feature keeps its tasks in its own folder.
includes:
  puzzles:
    taskfile: Features/Optional/Puzzles/Taskfile.yml
    optional: true
    flatten: true

env:
  DOTNET_NOLOGO: "1"
  # Build servers would outlive the task that started them.
  MSBUILDDISABLENODEREUSE: "1"

tasks:
  default:
    cmd: .tools/task --list

  run:
    desc: Build and play, on port 3000. Settings go after --
    deps: [build]
    cmd: bin/games {{.CLI_ARGS}}

  # The environment, with .env in it, for the ./task script.
  exports: sh -c 'export -p'

  live:
    desc: Run with live reload of templates, C#, styles and scripts
    deps: [build:styles, nats:optional]
    cmds:
      - task: live:watch

  live:watch:
    internal: true
    deps: [live:assets, live:server]

  live:assets:
    internal: true
    cmd: node Assets/build.mjs --watch

  live:server:
    internal: true
    env:
      # The app reloads its own pages; the script that `dotnet watch` injects would break the content security policy.
      DOTNET_WATCH_SUPPRESS_BROWSER_REFRESH: "1"
      # Read by Games.csproj.
      IsLiveBuild: "true"
    cmd: >-
      scripts/watch --project Games.csproj --non-interactive --no-launch-profile --
      --environment Development --urls http://localhost:3000 {{.CLI_ARGS}}

  build:
    desc: Write the self-contained bin/games, with nats-server beside it
    deps: [npm, nats:optional]
    cmds:
      - dotnet publish Games.csproj --use-current-runtime -p:PublishSingleFile=true --output bin --verbosity quiet
      - if [ -x .tools/nats-server ]; then cp .tools/nats-server bin/nats-server.new && mv bin/nats-server.new bin/nats-server; fi

  build:styles:
    desc: Build the styles and scripts into artifacts/assets
    deps: [npm]
    cmd: node Assets/build.mjs

  test:
    desc: Run the tests. One test - ./task test -- --filter NAME
    deps: [npm]
    env: &testing
      # The tests start the app hundreds of times, and this protection makes each start a fifth slower.
      DOTNET_EnableWriteXorExecute: "0"
    cmds:
      - scripts/need nats-server chromium
      # Without it, the tests behind a proxy are skipped.
      - scripts/need nginx || true
      - >-
        dotnet test Games.sln --logger "trx;LogFileName=tests.trx" --results-directory artifacts
        {{if not (contains "--filter" .CLI_ARGS)}}--filter 'Category!=Slow&Category!=WebKit'{{end}} {{.CLI_ARGS}}

  test:slow:
    desc: Run the slow tests - the tasks on a copy of the checkout, kill -9, and a whole evening
    deps: [npm]
    env: *testing
    cmds:
      - scripts/need nats-server chromium
      - dotnet test Games.sln --filter Category=Slow --logger "trx;LogFileName=slow.trx" --results-directory artifacts {{.CLI_ARGS}}

  test:webkit:
    desc: Play both games and chat in WebKit. It needs Linux with apt
    deps: [npm]
    env: *testing
    cmds:
      - scripts/need nats-server webkit
      - dotnet test Games.sln --filter Category=WebKit --logger "trx;LogFileName=webkit.trx" --results-directory artifacts {{.CLI_ARGS}}

  test:cluster:
    desc: Run the storage tests on PostgreSQL, then kill and freeze the parts of a real cluster
    deps: [npm]
    env:
      DOTNET_EnableWriteXorExecute: "0"
      TEST_DATABASE: postgres
    cmds:
      - scripts/need nats-server postgres
      # Without it, the test behind a pooler is skipped.
      - scripts/need pgbouncer || true
      - dotnet test Games.sln --filter Category=Storage --logger "trx;LogFileName=cluster.trx" --results-directory artifacts {{.CLI_ARGS}}

  cluster:
    desc: Run three NATS servers, PostgreSQL, two nodes and nginx, on port 3000 of this machine
    deps: [build]
    cmds:
      - scripts/need nats-server postgres nginx
      - scripts/cluster {{.CLI_ARGS}}

  soak:
    desc: Kill, starve, flood and fuzz bin/games, for a few minutes
    deps: [build]
    env:
      SOAK: full
    cmd: dotnet test Games.sln --configuration Release --filter FullyQualifiedName~Tests.Soak --logger "console;verbosity=detailed"

  package:
    desc: Write an archive for each platform, or for those after --
    deps: [npm, nats:optional]
    cmd: scripts/package {{.CLI_ARGS}}

  pack:
    desc: Write the library's packages and the template's to artifacts/packages
    deps: [npm]
    cmd: scripts/pack

  template:
    desc: Pack, and install the template for `dotnet new livepages -n NAME`
    deps: [pack]
    cmd: dotnet new install --force artifacts/packages/LivePages.Templates.*.nupkg

  bench:
    desc: Measure bin/games beside its peers, in about twelve minutes. For more, rounds and a pattern, lag, or restart go after --
    deps: [build]
    cmds:
      - scripts/need nats-server postgres nginx chromium
      - dotnet build Tests/Benchmarks --configuration Release --verbosity quiet >&2
      - artifacts/bin/Games.Benchmarks/release/Games.Benchmarks {{.CLI_ARGS}}

  texts:
    desc: Bring the translations' files up to date with the source. To add a language, give its code after --
    deps: [npm]
    cmd: node scripts/texts.mjs {{.CLI_ARGS}}

  book:
    desc: Work out what the opening book lacks. From nothing it takes about 90 minutes, and it can be stopped and run again
    deps: [build]
    cmd: bin/games book Games/Connect4/Solving/book.txt

  lint:
    desc: Check C#, TypeScript, shell scripts and the workflow
    deps: [npm]
    env: *testing
    cmds:
      - scripts/need shellcheck actionlint
      - dotnet build Games.sln --verbosity quiet
      - dotnet build docs/examples/connect4-bot.cs --verbosity quiet
      - dotnet format style Games.sln --verify-no-changes --no-restore
      - dotnet tool restore --verbosity quiet
      - dotnet csharpier check .
      - npx --no-install tsc
      - npx --no-install tsc --project tsconfig.workers.json
      - npx --no-install biome ci --error-on-warnings
      - .tools/shellcheck --external-sources task scripts/cluster scripts/need scripts/pack scripts/package scripts/postgres scripts/tools.sh scripts/watch scripts/webkit .ci/run
      - .tools/actionlint -shellcheck .tools/shellcheck .github/workflows/ci.yml

  download:
    desc: Get all pinned tools and client libraries
    deps: [npm]
    cmds:
      - dotnet restore Games.sln
      - dotnet tool restore
      - scripts/need nats-server shellcheck actionlint chromium nginx postgres

  npm:
    internal: true
    preconditions:
      - sh: dotnet --version
        msg: Install the .NET 10 SDK, so that dotnet is on PATH.
      - sh: node -e 'process.exit(+(parseInt(process.versions.node) < 20))' && npm --version
        msg: Install Node 20 or later, so that node and npm are on PATH.
    status:
      - test node_modules/.package-lock.json -nt package-lock.json
    cmd: npm ci

  nats:optional:
    internal: true
    # Without it the app still runs, on in-process messaging.
    cmd: scripts/need nats-server || true
