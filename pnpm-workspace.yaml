packages:
  - apps/*
  - packages/*
  - tools

# Their binaries arrive in platform packages. node-av's script would download an ffmpeg that Kinora never calls.
ignoredBuiltDependencies:
  - esbuild
  - koffi
  - msgpackr-extract
  - node-av
  - '@seydx/node-av-linux-x64'

# node-av's WebRTC stack.
ignoredOptionalDependencies:
  - werift

updateNotifier: false

# Keeps pnpm's banner off standard output, so that `pnpm start ARGS` prints what `kinora ARGS` does.
# Add --reporter=default to a pnpm command to see its own messages.
reporter: silent
