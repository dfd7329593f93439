version: "3"

tasks:
  puzzles:
    desc: Make the puzzles that the file lacks. It can be stopped and run again
    deps: [build]
    cmd: bin/games puzzles Features/Optional/Puzzles/puzzles.txt
