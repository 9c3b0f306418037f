# shellcheck shell=bash disable=SC2034,SC2154
# What each user agent says and waits for, written in the steps of steps.sh.

# Basic calls. The defaults are correct; the arguments are where faults go in.

# dial INVITE_CSEQ ACK_CSEQ MEDIA [CREDENTIALS]
dial() {
  # shellcheck disable=SC2086
  request INVITE "$1" "${@:4}" "$(sdp 1 $3)"
  expect_trying
  expect 180
  # Each further branch of a forked call rings too.
  [[ $callee != team@* ]] || expect 180
  expect_first 200
  request ACK "$2" "${@:4}"
}

# hang_up CSEQ [EXPECTED_CODE]
hang_up() {
  pause 500
  request BYE "$1"
  expect "${2-200}"
}

ring() {
  expect_first INVITE
  pause "${1-50}"
  reply INVITE '180 Ringing'
}

pick_up() {
  pause 400
  reply INVITE '200 OK' "$(sdp 1 "$@")"
  expect ACK
}

be_hung_up_on() {
  expect BYE
  reply BYE "${1-200 OK}"
}

# plain_caller [NAME=VALUE...]
plain_caller() {
  local callee=$callee ack_cseq=10 bye_cseq=11 bye_code=200 media=audio "$@"
  dial 10 "$ack_cseq" "$media"
  hang_up "$bye_cseq" "$bye_code"
}

# plain_callee [NAME=VALUE...]
plain_callee() {
  local delay=50 bye_status='200 OK' "$@"
  ring "$delay"
  pick_up audio
  be_hung_up_on "$bye_status"
}

# Calls that fail.

cancelling_caller() {
  request INVITE 1 "$(sdp 1 audio)"
  expect_trying
  expect 180
  pause 300
  request CANCEL 1
  expect 200
  expect_rejection 487
  request ACK 1
}

cancelled_callee() {
  ring
  expect CANCEL
  reply CANCEL '200 OK'
  reply INVITE '487 Request Terminated'
  expect ACK
}

# rejected_caller CODE
rejected_caller() {
  request INVITE 1 "$(sdp 1 audio)"
  # The proxy challenges at once, without a 100.
  (($1 == 407)) || expect_trying
  expect_rejection "$1"
  request ACK 1
}

busy_callee() {
  expect_first INVITE
  reply INVITE '486 Busy Here'
  expect ACK
}

# Digest authentication: a challenged role, then one that is given the credentials.

challenged_registrant() {
  request REGISTER 1 'Expires: 3600'
  expect_rejection 401
}

registrant() {
  request REGISTER 2 'Expires: 3600' "Authorization: $1"
  expect 200
}

# Calls with credentials, then transfers the callee to another domain.
transferor() {
  dial 2 2 audio "Proxy-Authorization: $1"
  pause 300
  request REFER 3 'Refer-To: <sip:dave@example.net>'
  expect 200
  notified
  notified
  hang_up 4
}

transferee() {
  ring
  pick_up audio
  expect REFER
  reply REFER '200 OK'
  notify 1 refer 'active;expires=60' "$(sipfrag '100 Trying')"
  pause 300
  notify 2 refer 'terminated;reason=noresource' "$(sipfrag '200 OK')"
  be_hung_up_on
}

sipfrag() { printf '%s\n' 'Content-Type: message/sipfrag' '' "SIP/2.0 $1"; }

# Early media: reliable 183, PRACK and UPDATE; then the callee holds and hangs up.

allow='Allow: INVITE, ACK, CANCEL, BYE, PRACK, UPDATE'

early_caller() {
  request INVITE 1 'Supported: 100rel' "$allow" "$(sdp 1 audio inactive)"
  expect_trying
  expect_first 183
  request PRACK 2 'RAck: 700 1 INVITE'
  expect 200
  request UPDATE 3 "$(sdp 2 audio sendrecv)"
  expect 200
  expect 200
  request ACK 1
  expect INVITE
  reply INVITE '200 OK' "$(sdp 3 audio recvonly)"
  expect ACK
  be_hung_up_on
}

early_callee() {
  expect_first INVITE
  reply INVITE '183 Session Progress' 'Require: 100rel' 'RSeq: 700' "$allow" "$(sdp 1 audio inactive)"
  expect PRACK
  reply PRACK '200 OK'
  expect UPDATE
  reply UPDATE '200 OK' "$(sdp 2 audio sendrecv)"
  pause 300
  reply INVITE '200 OK'
  expect ACK
  pause 300
  request INVITE 1 "$(sdp 3 audio sendonly)"
  expect_trying
  expect 200
  request ACK 1
  hang_up 2
}

# Presence.

notify() {
  request NOTIFY "$1" "Event: $2" "Subscription-State: $3" "$4"
  expect 200
}

notified() {
  expect NOTIFY
  reply NOTIFY '200 OK'
}

# subscribe CSEQ EXPIRES
subscribe() {
  request SUBSCRIBE "$1" 'Event: presence' "Expires: $2" 'Accept: application/pidf+xml'
  if (($1 == 1)); then expect_first 200; else expect 200; fi
  notified
}

# grant NOTIFY_CSEQ EXPIRES open|closed
grant() {
  local state="active;expires=$2"
  (($2 > 0)) || state='terminated;reason=timeout'
  if (($1 == 1)); then expect_first SUBSCRIBE; else expect SUBSCRIBE; fi
  reply SUBSCRIBE '200 OK' "Expires: $2"
  notify "$1" presence "$state" "$(pidf "$3")"
}

pidf() {
  printf '%s\n' 'Content-Type: application/pidf+xml' '' \
    '<?xml version="1.0" encoding="UTF-8"?>' \
    '<presence xmlns="urn:ietf:params:xml:ns:pidf" entity="sip:bob@example.com">' \
    "<tuple id=\"phone\"><status><basic>$1</basic></status></tuple>" \
    '</presence>'
}

watcher() {
  subscribe 1 600
  pause 300
  subscribe 2 0
}

presentity() {
  grant 1 600 open
  grant 2 0 open
}

options_caller() {
  request OPTIONS 1 'Accept: application/sdp'
  expect 200
}

options_callee() {
  expect_first OPTIONS
  reply OPTIONS '200 OK' "$allow, OPTIONS, REFER, SUBSCRIBE, NOTIFY" 'Accept: application/sdp' 'Supported: 100rel'
}

# Push-to-talk: alice watches bob's presence and starts an ad-hoc session.

talkburst=';+g.poc.talkburst'
accept_talkburst="Accept-Contact: *$talkburst;require;explicit"

offer_and_recipients() {
  printf '%s\n' 'Content-Type: multipart/mixed;boundary=part' '' \
    --part "$(sdp 1 audio tbcp)" '' \
    --part 'Content-Type: application/resource-lists+xml' 'Content-Disposition: recipient-list' '' \
    '<?xml version="1.0" encoding="UTF-8"?>' \
    '<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists">' \
    '<list>' '<entry uri="sip:bob@example.com"/>' '<entry uri="sip:carol@example.com"/>' '</list>' \
    '</resource-lists>' \
    --part--
}

poc_originator() {
  features=$talkburst
  in_dialog presence
  subscribe 1 600
  pause 300

  in_dialog session
  callee=conference@poc.example.com
  request INVITE 1 "$accept_talkburst" 'Require: recipient-list-invite' "$(offer_and_recipients)"
  expect 100
  expect 180
  expect_first 200
  request ACK 1

  in_dialog presence
  notified
  pause 300
  subscribe 2 600

  in_dialog session
  hang_up 2

  in_dialog presence
  notified
  pause 300
  subscribe 3 0
}

# poc_invitee MILLISECONDS_TO_ANSWER
poc_invitee() {
  features=$talkburst
  in_dialog "$me"
  ring
  pause "$1"
  pick_up audio tbcp
  be_hung_up_on
}

# poc_server INVITEE...: the invitees must answer in this order.
poc_server() {
  local invitee focus="$talkburst;isfocus"
  in_dialog presence alice
  grant 1 600 open

  in_dialog session
  expect_first INVITE
  reply INVITE '100 Trying'
  for invitee; do
    in_dialog "$invitee" "$invitee"
    user=alice callee=$invitee@example.com features=$focus \
      request INVITE 101 "$accept_talkburst" "$(sdp 1 audio tbcp)"
    expect 180
  done
  in_dialog session alice
  features=$focus reply INVITE '180 Ringing'
  for invitee; do
    in_dialog "$invitee" "$invitee"
    expect_first 200
    user=alice request ACK 101
  done
  in_dialog session alice
  features=$focus reply INVITE '200 OK' "$(sdp 1 audio tbcp)"
  expect ACK

  in_dialog presence
  notify 2 presence 'active;expires=590' "$(pidf closed)"
  grant 3 600 closed

  in_dialog session
  be_hung_up_on
  for invitee; do
    in_dialog "$invitee" "$invitee"
    user=alice request BYE 102
    expect 200
  done

  in_dialog presence alice
  notify 4 presence 'active;expires=590' "$(pidf open)"
  grant 5 0 open
}
