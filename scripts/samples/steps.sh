# shellcheck shell=bash disable=SC2154
# The steps that roles.sh is written in. Each prints a piece of a SIPp scenario.
#
# They read: me (the node that plays), flow (names the Call-ID, tags and
# branches), transport (UDP or TCP) and proxy (set when Kamailio is in the path).

# scenario ROLE [ARG...]: the whole SIPp scenario of a role.
scenario() {
  local -A established=()
  local dialog=main call_id='[call_id]' user=$me callee=bob@example.com features=''
  echo '<?xml version="1.0"?>'
  echo "<scenario name=\"$1\">"
  "$@"
  echo '</scenario>'
}

# in_dialog NAME [NODE]: the next steps belong to this dialog and are sent to NODE.
# SIPp treats all Call-IDs that end in the same "///suffix" as one call, which
# lets a single scenario on a single port hold several dialogs.
in_dialog() {
  dialog=$1 call_id="$1///$flow@example.com"
  if (($# > 1)); then
    echo "<nop><action><setdest host=\"${address[$2]}\" port=\"5060\" protocol=\"udp\"/></action></nop>"
  fi
}

pause() { echo "<pause milliseconds=\"$1\"/>"; }

# request METHOD CSEQ [HEADER...] [BODY]
# A CANCEL, and an ACK outside an established dialog, take the INVITE's branch.
request() {
  local method=$1 cseq=$2 transaction=$1 uri=sip:$callee to="<sip:$callee>" headers=()
  shift 2
  if [[ ${established[$dialog]-} ]]; then
    uri=$(saved target) to=$(saved remote)
    [[ -z $proxy ]] || headers+=("Route: $(saved route)")
  else
    case $method in
      ACK) transaction=INVITE to='[$rejected_to]' ;;
      CANCEL) transaction=INVITE ;;
      REGISTER) uri=sip:example.com to="<sip:$user@example.com>" ;;
    esac
  fi
  case $method in
    INVITE | UPDATE | REFER | SUBSCRIBE | NOTIFY | REGISTER) headers+=("$(contact)") ;;
  esac
  send "$method $uri SIP/2.0" \
    "Via: SIP/2.0/$transport ${address[$me]}:5060;branch=z9hG4bK$(token "$transaction" "$cseq")" \
    'Max-Forwards: 70' \
    "From: $(local_party)" \
    "To: $to" \
    "Call-ID: $call_id" \
    "CSeq: $cseq $method" \
    "${headers[@]}" "$@"
}

# reply METHOD 'CODE REASON' [HEADER...] [BODY]: answers the last METHOD received.
reply() {
  local method=$1 status=$2 to headers=()
  shift 2
  to=$(local_party)
  case "$method $status" in
    'INVITE 100'*) to=$(saved local) ;;
    INVITE\ [12]* | SUBSCRIBE\ 2* | NOTIFY\ 2*)
      [[ -z $proxy ]] || headers+=("Record-Route: $(saved route)")
      ;&
    UPDATE\ 2* | REFER\ 2*) headers+=("$(contact)") ;;
  esac
  send "SIP/2.0 $status" \
    "$(saved "${method}_via")" \
    "From: $(saved remote)" \
    "To: $to" \
    "Call-ID: $call_id" \
    "CSeq: $(saved "${method}_cseq")" \
    "${headers[@]}" "$@"
}

# expect METHOD|CODE: waits for that request or response.
expect() {
  if [[ $1 == [A-Z]* ]]; then
    receive "request=\"$1\"" "$(save_transaction "$1")"
  else
    receive "response=\"$1\""
  fi
}

# expect_first METHOD|CODE: waits for the message that tells who the peer is.
expect_first() {
  local route=''
  [[ -z $proxy ]] || route=$(save route Record-Route)
  if [[ $1 == [A-Z]* ]]; then
    receive "request=\"$1\"" "$(save_transaction "$1")" "$route" "$(save_target)" \
      "$(save remote From)" "$(save local To)"
    established[$dialog]=callee
  else
    receive "response=\"$1\"" "$route" "$(save_target)" "$(save remote To)"
    established[$dialog]=caller
  fi
}

# expect_rejection CODE: waits for a failure response, and logs its nonce if it has one.
expect_rejection() {
  receive "response=\"$1\"" \
    '<ereg search_in="hdr" header="To:" regexp="[^ ].*" assign_to="rejected_to"/>' \
    '<ereg search_in="msg" regexp="nonce=.[[:alnum:]+/=]*" assign_to="nonce"/>' \
    '<log message="[$nonce]"/>'
}

# The proxy answers an INVITE with 100 Trying; a user agent rings straight away.
expect_trying() { [[ -z $proxy ]] || expect 100; }

# sdp VERSION MEDIA...: a body, where each MEDIA is audio, video, tbcp or an attribute.
sdp() {
  local media
  printf '%s\n' 'Content-Type: application/sdp' '' v=0 \
    "o=$me $((16#$(token))) $1 IN IP4 ${address[$me]}" s=- "c=IN IP4 ${address[$me]}" 't=0 0'
  for media in "${@:2}"; do
    case $media in
      audio) echo 'm=audio 40000 RTP/AVP 0' ;;
      video) echo 'm=video 40002 RTP/AVP 31' ;;
      tbcp) echo 'm=application 40004 udp TBCP' ;;
      *) echo "a=$media" ;;
    esac
  done
}

# What follows is used by the steps only.

# send LINE... [BODY]: SIPp needs Content-Length to come after the other headers.
send() {
  local last=${*: -1} length='Content-Length: [len]'
  echo '<send><![CDATA['
  if [[ $last == Content-Type:* ]]; then
    printf '%s\n' "${@:1:$#-1}" "$length" "$last"
  else
    printf '%s\n' "$@" "$length"
  fi
  echo ']]></send>'
}

# receive ATTRIBUTE [ACTION...]
# SIPp refuses a variable that is never read, unless a Reference names it.
receive() {
  echo "<recv $1><action>${*:2}</action></recv>"
  grep -o 'assign_to="[^"]*"' <<<"$*" | sed 's|assign_to\(.*\)|<Reference variables\1/>|' || true
}

# save NAME HEADER [REGEXP]: keeps a header's value for `saved NAME`.
save() {
  echo "<ereg search_in=\"hdr\" header=\"$2:\" regexp=\"${3-[^ ].*}\" assign_to=\"${dialog}_$1\"/>"
}

saved() { echo "[\$${dialog}_$1]"; }

save_target() { save target Contact 'sip:[[:alnum:]@.:;=-]*'; }

save_transaction() {
  local vias='Via:[[:print:]]*([[:space:]]+Via:[[:print:]]*)*'
  echo "<ereg search_in=\"msg\" regexp=\"$vias\" assign_to=\"${dialog}_$1_via\"/>"
  save "$1_cseq" CSeq
}

# token [WORD...]: eight hex digits, particular to this node, dialog and words.
token() { md5sum <<<"$flow $me $dialog $*" | cut -c1-8; }

local_party() {
  if [[ ${established[$dialog]-} == callee ]]; then
    echo "$(saved local);tag=$(token tag)"
  else
    echo "<sip:$user@example.com>;tag=$(token tag)"
  fi
}

contact() {
  local parameter=''
  [[ $transport == UDP ]] || parameter=';transport=tcp'
  echo "Contact: <sip:$me@${address[$me]}:5060$parameter>$features"
}
