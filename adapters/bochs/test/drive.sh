# Runs Bochs on an X server of its own, and works its window as a user does. For test.sh to source.
# shellcheck shell=sh

work=$(mktemp -d)
bochs_pid='' server_pid='' failures=0

stop_bochs() {
  [ -z "$bochs_pid" ] || { kill -KILL "$bochs_pid" && wait "$bochs_pid"; } 2>/dev/null
  bochs_pid=''
}

clean_up() {
  stop_bochs
  [ -z "$server_pid" ] || { kill "$server_pid" && wait "$server_pid"; }
  rm -rf "$work"
}
trap clean_up EXIT
trap 'exit 1' INT TERM

# Tries a command for up to 20 seconds, or until Bochs has stopped.
eventually() {
  for _ in $(seq 200); do
    "$@" && return 0
    [ -z "$bochs_pid" ] || kill -0 "$bochs_pid" 2>/dev/null || { "$@"; return; }
    sleep 0.1
  done
  return 1
}

start_server() {
  Xvfb -displayfd 3 -nolisten tcp -noreset -screen 0 800x600x24 -fbdir "$work" -r \
    3>"$work/display" 2>/dev/null &
  server_pid=$!
  eventually test -s "$work/display" || exit 1
  DISPLAY=:$(cat "$work/display")
  export DISPLAY
}

# Takes Bochs's arguments. A build with the debugger waits in it for a "c".
start_bochs() {
  stop_bochs
  : >"$work/out"
  : >"$work/log"
  xdotool mousemove 400 300
  echo c >"$work/input"
  (cd "$work" && LTDL_LIBRARY_PATH=${plugin:+$plugin:}$plugins KEYWIRE_OPTIONS=$options \
    exec "$bochs" -q "$@" <input >>out 2>&1 3>&-) &
  bochs_pid=$!
}

# Takes lines that override these. On a processor with VMX the Bochs BIOS faults after any reset.
power_on() {
  cat >"$work/bochsrc" <<END
display_library: x
romimage: file=$bios
vgaromimage: file=$vga_bios
vga: realtime=0, update_freq=10
megs: 16
cpu: model=p4_willamette, ips=10000000
clock: sync=slowdown
floppya: 1_44=guest.img, status=inserted
boot: floppy
keyboard: keymap=$keymap
sound: driver=dummy
speaker: enabled=0
port_e9_hack: enabled=1
panic: action=fatal
log: log
END
  printf '%s\n' "$@" >>"$work/bochsrc"
  start_bochs -f bochsrc
}

boot() {
  power_on "$@"
  eventually guest_said 'READY '
}

guest_said() { grep -qaF -- "$1" "$work/out"; }
log_has() { grep -qaF -- "$1" "$work/log"; }

# Whether the guest's report ends with this.
guest_ended() { [ "$(tail -c "${#1}" "$work/out")" = "$1" ]; }

# The window is 720 by 450 in text mode, and its buttons are 32 wide.
press_button() {
  case $1 in
    suspend) x=672 ;;
    reset) x=640 ;;
    paste) x=544 ;;
  esac
  xdotool mousemove "$x" 16 click 1 sleep 0.3 mousemove 400 300
}

paste_text() {
  xprop -root -f CUT_BUFFER0 8s -set CUT_BUFFER0 "$1"
  press_button paste
}

# Saves in the folder "state", and stops Bochs.
suspend() {
  rm -rf "$work/state"
  mkdir "$work/state"
  press_button suspend
  point_at 'Save Bochs state to folder...'
  xdotool key BackSpace BackSpace BackSpace BackSpace s t a t e Return
  point_at WARNING
  stop_bochs
}

point_at() {
  eventually xwininfo -name "$1" >/dev/null 2>&1
  xdotool search --name "$1" mousemove --window %1 10 10 sleep 0.3
}

# Whether NUM, CAPS and SCRL are as in "0 1 1". A light that is on is green.
lights_are() {
  size=$(wc -c <"$work/Xvfb_screen0")
  seen=
  for x in 270 310 350; do
    pixel=$(od -An -tx1 -N3 -j $((size - 4 * (800 * 600 - 800 * 440 - x))) "$work/Xvfb_screen0")
    [ "$pixel" = ' 00 ff 00' ] && seen="$seen 1" || seen="$seen 0"
  done
  [ "$seen" = " $1" ]
}

# Takes a name, and a command that must come to succeed.
check() {
  name=$1
  shift
  if eventually "$@"; then
    echo "ok    $name"
  else
    failures=$((failures + 1))
    printf 'FAIL  %s\n      wanted: %s\n      output: %s\n' "$name" "$*" "$(tail -c 200 "$work/out")"
  fi
}

# Bochs shows the message in a dialog, and exits when that is closed.
has_stopped_with() {
  xdotool search --name '^PANIC$' mousemove --window %1 10 10 key --window 0 Return 2>/dev/null
  guest_said 'Bochs is exiting' && guest_said "$1" && ! kill -0 "$bochs_pid" 2>/dev/null
}
