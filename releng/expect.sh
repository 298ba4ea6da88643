# What the tests of the built product share. It leaves them in an empty folder, without a display
# and without the user's plug-ins.
root=$(dirname "$(dirname "$(readlink -f "$0")")")
packages=$root/releng/io.striation.packages/target
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
work=$(mktemp -d)
trap 'cd /; chmod -R u+w "$work"; rm -rf "$work"' EXIT
cd "$work"
unset DISPLAY WAYLAND_DISPLAY
export LC_ALL=C.UTF-8 STRIATION_PLUGINS="$work/plug-ins" GDK_BACKEND=x11 NO_AT_BRIDGE=1

failed() {
  cat output
  echo "FAILED: $*"
  exit 1
}

# expect CODE PATTERN COMMAND...: the command ends with CODE, prints PATTERN and no stack trace.
expect() {
  code=$1 pattern=$2
  shift 2
  status=0
  "$@" >output 2>&1 || status=$?
  if [ "$status" != "$code" ] || ! grep -q -- "$pattern" output || grep -q '^	at ' output; then
    failed "$* (exit $status; expected $code and \"$pattern\")"
  fi
  echo "ok: $*"
}

# also PATTERN...: the last command printed these too.
also() {
  for pattern; do
    grep -q -- "$pattern" output || failed "expected \"$pattern\""
  done
}

# Unpacks the Linux archive, read-only, into a path with spaces, and sets $product and $striation.
unpack() {
  product="$work/opt/Striation für alle"
  striation=$product/striation
  mkdir -p "$product"
  tar -xzf "$packages"/striation-*-linux-x86_64.tar.gz -C "$product" --strip-components 1
  chmod -R a-w "$product"
}
