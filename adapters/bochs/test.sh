#!/bin/sh
# Tests target/libbx_keyboard.so in your own Bochs, which must have the X display library.
# It needs nasm, Xvfb, xdotool, xprop and xwininfo. The variables below default to Debian's paths.
set -u

[ $# -eq 1 ] && [ -x "$1" ] || { echo "usage: test.sh PATH_TO_BOCHS" >&2 && exit 2; }
here=$(cd "$(dirname "$0")" && pwd)
bochs=$(realpath "$1")
plugin=$here/target
plugins=${BOCHS_PLUGINS:-/usr/lib/$(uname -m)-linux-gnu/bochs/plugins}
share=${BXSHARE:-/usr/share/bochs}
seabios=${SEABIOS:-/usr/share/seabios/bios.bin}
vga_bios=$share/VGABIOS-lgpl-latest
keymap=$share/keymaps/x11-pc-us.map
options=''

for file in "$plugin/libbx_keyboard.so" "$plugins" "$vga_bios" "$keymap" "$seabios"; do
  [ -e "$file" ] || { echo "test.sh: $file is missing" >&2 && exit 2; }
done
for tool in nasm Xvfb xdotool xprop xwininfo; do
  command -v $tool >/dev/null || { echo "test.sh: $tool is missing" >&2 && exit 2; }
done

. "$here/test/drive.sh"
nasm "$here/test/guest.asm" -o "$work/guest.img" && truncate -s 1440K "$work/guest.img" || exit 2
start_server

for bios in "$seabios" "$share/BIOS-bochs-legacy" "$share/BIOS-bochs-latest"; do
  boot
  xdotool type --delay 60 'Hello, world.'
  check "${bios##*/} takes a line" guest_ended 'READY Hello, world.'
  xdotool key 2
  check "${bios##*/} starts again after command FE" guest_ended 'world.READY '
done

check 'the log names Keywire' log_has 'Keywire is in charge: superio, generic'
xdotool key 6
check 'A4 is answered, and the CMOS has a mouse port' guest_ended F104
xdotool key 1
check 'A20 follows the last write to the output port or port 92' guest_ended 0101

text='The Quick Brown Fox jumps over the lazy dog; "pack my box" with {five} dozen jugs!!'
paste_text "$text"
check 'text is pasted' guest_ended "$text"
xdotool key 5
paste_text "<$text>"
check 'pasted text waits for room in the BIOS' guest_ended "<$text>"

xdotool keydown x
check 'the keyboard repeats a held key' guest_said xxxxx
xdotool keyup x

check 'the lights are off' lights_are '0 0 0'
xdotool key 3
check 'the lights come on' lights_are '0 1 1'
suspend
start_bochs -r state
check 'a saved state has its lights' lights_are '0 1 1'
xdotool type --delay 60 again
check 'a saved state takes keys' guest_ended again
press_button reset
check 'the Reset button starts the machine again' guest_ended 'againREADY '
check 'the Reset button puts the lights out' lights_are '0 0 0'

options='keyboard=model-f-at'
start_bochs -r state
check 'a state of other parts is refused' has_stopped_with 'the snapshot is of another machine'
options=''
truncate -s -100 "$work/state/keywire.snapshot"
start_bochs -r state
check 'a damaged state is refused' has_stopped_with 'the snapshot is damaged'
rm "$work/state/keywire.snapshot"
start_bochs -r state
check 'a state with no snapshot is refused' has_stopped_with 'has lost keywire.snapshot'
plugin=''
boot
suspend
plugin=$here/target
start_bochs -r state
check "a state of Bochs's own keyboard is refused" has_stopped_with 'was saved without it'

options='keyboard=qwerty'
power_on 'panic: action=report'
check 'a wrong option stops Bochs' has_stopped_with 'KEYWIRE_OPTIONS: '
options='machine=xt'
power_on
check 'the XT stops Bochs' has_stopped_with 'xt has no 8042'

options=''
boot 'clock: sync=none' 'cpu: ips=1000000'
xdotool keydown t sleep 0.1 keyup t
xdotool key --delay 60 a p
check 'a tap does not repeat when Bochs outruns real time' guest_ended 'READY tap'
xdotool keydown x
check 'a held key still does' guest_said xxx
xdotool keyup x

# From here on the guest prints the bytes of port 0x60.
boot_raw() {
  boot "$@"
  xdotool key 4
  eventually guest_ended R
}

# Takes a name for the check, xdotool's commands, and the bytes that they should make.
check_bytes() {
  # shellcheck disable=SC2086
  xdotool $2
  check "$1" guest_ended "$3"
}

# X's key codes for a PC's keys. The last is Pause.
strike_every_key() {
  boot_raw
  # shellcheck disable=SC2046
  xdotool key --delay 60 $(seq -f %02g 9 91) 94 95 96 $(seq 104 108) $(seq 110 119) 133 134 135 127
  eventually guest_ended kE1k1Dk45kE1k9DkC5
}
plugin=''
strike_every_key
bytes=$(sed -n 's/^READY R//p' "$work/out")
check "Bochs's own keyboard sends 250 bytes or more" test "${#bytes}" -ge 750
plugin=$here/target
strike_every_key
check "every key makes the bytes of Bochs's own keyboard" guest_ended "R$bytes"

options=''
boot_raw 'mouse: type=imps2, toggle=f12'
check 'type=imps2 has a wheel' log_has 'wheel mouse'
xdotool key F12 sleep 0.5 mousemove_relative 2 2 sleep 0.5
check_bytes 'the mouse moves' 'mousemove_relative -- 10 -6' m08m05m03m00
check_bytes 'the left button' 'click 1' m09m00m00m00m08m00m00m00
check_bytes 'the middle button' 'click 2' m0Cm00m00m00m08m00m00m00
check_bytes 'the right button' 'click 3' m0Am00m00m00m08m00m00m00
check_bytes 'the wheel turns away' 'click 4' m08m00m00mFF
check_bytes 'the wheel turns back' 'click 5' m08m00m00m01
check_bytes 'a button goes down' 'mousedown 1' m09m00m00m00
check_bytes 'letting the mouse go releases it' 'key F12 mouseup 1' m09m00m00m00m08m00m00m00

boot_raw 'mouse: type=ps2, toggle=f12'
xdotool key F12 sleep 0.5 mousemove_relative 2 2 sleep 0.5
check_bytes 'type=ps2 has no wheel' 'mousemove_relative -- -4 8' m38mFEmFC
boot 'mouse: type=none'
check 'type=none has no mouse' log_has 'in charge: superio, generic, fast timing, any-guest'

[ "$failures" -eq 0 ] || { echo "$failures failed" && exit 1; }
