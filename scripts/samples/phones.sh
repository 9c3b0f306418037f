# shellcheck shell=bash disable=SC2034,SC2154
# Calls of baresip softphones, with their RTP, through Kamailio. SIPp plays what baresip lacks: session timers.

# One call with DTMF and hold.
sip-media() {
  start_exchange
  phone alice
  phone bob
  talk alice bob
  press alice '/sndcode 5' 0.4
  press alice /hold 0.4
  press alice /resume 0.4
  press bob /hangup
}

# A transfer, a forked call, a busy callee and a cancelled call.
sip-phones() {
  start_exchange
  phone alice
  phone bob
  phone carol
  talk alice bob
  press alice '/transfer sip:carol@example.com' 0.3
  press carol /accept 0.3
  press carol /hangup
  talk alice team bob
  press alice /hangup
  press alice '/dial sip:bob@example.com'
  press bob /hangup
  press alice '/dial sip:bob@example.com'
  press alice /hangup
}

# The proxy refuses a short session interval. The caller asks again, and refreshes the session.
sip-timers() {
  start_exchange
  phone bob auto
  flow=timers
  play mallory kamailio timed_caller
}

# The proxy puts its private address in Record-Route. The ACK goes there, and the callee gives up after 32 s.
sip-dropped-call() {
  local -A address
  use_public_addresses
  start_proxy faulty-proxy.cfg -A PRIVATE_ROUTE
  phone alice
  phone bob
  talk alice bob
  sleep 32
  # The capture ends with the call. Phones that stop in order would repeat their BYEs for another 32 s.
  disown "${phones[@]}"
  kill -KILL "${phones[@]}"
  phones=()
}

# The answer reaches the caller with a private address in its SDP, as from a phone behind NAT.
sip-one-way-audio() {
  local -A address
  use_public_addresses
  start_proxy faulty-proxy.cfg -A PRIVATE_MEDIA
  phone alice
  phone bob
  talk alice bob
  sleep 3
  press alice /hangup
}

# Addresses from RFC 5737, on the loopback interface too. Nobody listens at the two private ones.
use_public_addresses() {
  local node
  address=([kamailio]=198.51.100.2 [alice]=198.51.100.11 [bob]=198.51.100.12)
  for node in "${address[@]}"; do ip address replace "$node/32" dev lo; done
  # A phone's RTP socket has no address of its own, so the route must choose the sender's.
  ip route replace local "${address[bob]}" dev lo src "${address[alice]}"
  ip route replace local "${address[alice]}" dev lo src "${address[bob]}"
  ip route replace local 192.168.10.12 dev lo src "${address[alice]}"
  ip route replace local 10.0.0.2 dev lo
}

# The call of sip-media, with rtpengine in the media path. It is not among the default samples.
sip-relay() {
  rtpengine --config-file=none --foreground --log-stderr --table=-1 --num-threads=1 \
    --interface="${address[kamailio]}" --listen-ng="${address[kamailio]}:2223" >"$work/rtpengine.err" 2>&1 &
  await grep -qs 'Startup complete' "$work/rtpengine.err"
  local defines=(-A WITH_RELAY)
  sip-media
}

timed_caller() {
  local timer=('Supported: timer' 'Min-SE: 120')
  request INVITE 1 'Supported: timer' 'Session-Expires: 90' "$(sdp 1 audio)"
  expect_rejection 422
  request ACK 1
  request INVITE 2 "${timer[@]}" 'Session-Expires: 120' "$(sdp 1 audio)"
  receive 'response="100" optional="true"'
  receive 'response="180" optional="true"'
  expect_first 200
  request ACK 2
  pause 300
  request INVITE 3 "${timer[@]}" 'Session-Expires: 120;refresher=uac' "$(sdp 1 audio)"
  receive 'response="100" optional="true"'
  expect 200
  request ACK 3
  hang_up 4
}

start_exchange() {
  start_proxy exchange.cfg ${defines[@]+"${defines[@]}"}
}

# A minute of a tone for the phones to say.
make_voice() {
  python3 - "$work/voice.wav" <<'EOF'
import math, struct, sys, wave
with wave.open(sys.argv[1], "wb") as out:
    out.setparams((1, 2, 8000, 0, "NONE", ""))
    out.writeframes(b"".join(struct.pack("<h", int(3000 * math.sin(i * math.pi / 10))) for i in range(480000)))
EOF
}

# phone NODE [ANSWER_MODE]: starts a softphone, and waits until it has registered.
phone() {
  local folder=$work/$1
  mkdir -p "$folder"
  [[ -e $work/voice.wav ]] || make_voice
  cat >"$folder/config" <<EOF
sip_listen ${address[$1]}:5060
net_interface ${address[$1]}
dns_server 127.0.0.1:53
audio_source aufile,$work/voice.wav
audio_player aubridge,$1
audio_alert aubridge,bell
module_path /usr/lib/baresip/modules
module cons.so
module g711.so
module aufile.so
module aubridge.so
module_tmp account.so
module_app menu.so
cons_listen ${address[$1]}:5555
EOF
  echo "<sip:$1@example.com>;auth_pass=secret;outbound=\"sip:${address[kamailio]}\";answermode=${2-manual}" >"$folder/accounts"
  stdbuf -oL baresip -4 -f "$folder" -p "$folder" >"$work/$1.err" 2>&1 </dev/null &
  phones+=($!)
  await grep -qs '200 OK' "$work/$1.err"
}

# press NODE COMMAND [SECONDS]: types a command into a softphone, and waits.
press() {
  echo "$2" >"/dev/udp/${address[$1]}/5555"
  sleep "${3-0.2}"
}

# talk CALLER CALLEE [WHO_ANSWERS]
talk() {
  press "$1" "/dial sip:$2@example.com"
  press "${3-$2}" /accept 0.4
}

# The phones take back their registrations as they stop.
stop_phones() {
  ((${#phones[@]} > 0)) || return 0
  kill "${phones[@]}"
  wait "${phones[@]}" || true
}
