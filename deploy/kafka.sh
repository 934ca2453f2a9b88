#!/bin/sh
# Runs one Kafka 4 node as Busproof needs it: SCRAM users, ACLs, and the super user 'admin'.
# Nodes talk to each other without TLS, so BROKER_HOST belongs on a network of the server's own.
#
#   BROKER_HOST      This node's name or address on that network
#   BROKER_CLUSTER   The cluster's id, from 'kafka-storage.sh random-uuid'
#   BROKER_PASSWORD  That of 'admin': letters and digits
#   BROKER_FOLDER    Where it keeps its settings and data
#   BROKER_ID, BROKER_VOTERS              For several nodes: 1, and 1@a:9093,2@b:9093,3@c:9093
#   BROKER_PORT, BROKER_CONTROLLER_PORT   9092 and 9093
#   BROKER_PUBLIC, BROKER_TLS             HOST:PORT for labs, and a folder with certificate.pem and key.pem (PKCS #8)
set -eu

case $BROKER_PASSWORD in
  "" | *[!A-Za-z0-9]*)
    echo "BROKER_PASSWORD must consist of letters and digits." >&2
    exit 1
    ;;
esac

id=${BROKER_ID:-1}
internal=INTERNAL://$BROKER_HOST:${BROKER_PORT:-9092}
controller=$BROKER_HOST:${BROKER_CONTROLLER_PORT:-9093}
voters=${BROKER_VOTERS:-$id@$controller}
settings=$BROKER_FOLDER/server.properties
scram="org.apache.kafka.common.security.scram.ScramLoginModule required"
admin="username=\"admin\" password=\"$BROKER_PASSWORD\""

# An event is safe once two nodes have it, or a lone node has it on its disk.
case $voters in
  *,*,*) replicas=3 safety=min.insync.replicas=2 ;;
  *) replicas=1 safety=log.flush.interval.messages=1 ;;
esac

umask 077
mkdir -p "$BROKER_FOLDER"
cat >"$settings" <<END
process.roles=broker,controller
node.id=$id
log.dirs=$BROKER_FOLDER/log
controller.quorum.voters=$voters
controller.listener.names=CONTROLLER
inter.broker.listener.name=INTERNAL
listeners=$internal,CONTROLLER://$controller${BROKER_PUBLIC:+,LABS://:${BROKER_PUBLIC##*:}}
advertised.listeners=$internal${BROKER_PUBLIC:+,LABS://$BROKER_PUBLIC}
listener.security.protocol.map=INTERNAL:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT,LABS:SASL_SSL
authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
super.users=User:admin
sasl.enabled.mechanisms=SCRAM-SHA-512
sasl.mechanism.inter.broker.protocol=SCRAM-SHA-512
listener.name.internal.scram-sha-512.sasl.jaas.config=$scram $admin;
sasl.mechanism.controller.protocol=PLAIN
listener.name.controller.sasl.enabled.mechanisms=PLAIN
listener.name.controller.plain.sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required $admin user_admin="$BROKER_PASSWORD";
auto.create.topics.enable=false
default.replication.factor=$replicas
offsets.topic.replication.factor=$replicas
offsets.topic.num.partitions=1
$safety
END

if [ -n "${BROKER_PUBLIC:-}" ]; then
  cat "$BROKER_TLS/key.pem" "$BROKER_TLS/certificate.pem" >"$BROKER_FOLDER/keystore.pem"
  cat >>"$settings" <<END
listener.name.labs.scram-sha-512.sasl.jaas.config=$scram;
listener.name.labs.ssl.keystore.type=PEM
listener.name.labs.ssl.keystore.location=$BROKER_FOLDER/keystore.pem
END
fi

bin=${KAFKA_HOME:-/opt/kafka}/bin
if [ ! -e "$BROKER_FOLDER/log/meta.properties" ]; then
  "$bin/kafka-storage.sh" format --config "$settings" --cluster-id "$BROKER_CLUSTER" \
    --add-scram "SCRAM-SHA-512=[name=admin,password=$BROKER_PASSWORD]" >/dev/null
fi
exec "$bin/kafka-server-start.sh" "$settings"
