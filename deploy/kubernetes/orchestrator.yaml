# Two orchestrators on the site's own PostgreSQL and Kafka. docs/installing.md makes the two secrets.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: busproof
spec:
  replicas: 2
  selector:
    matchLabels: {app: busproof}
  # Each migrates the database when it starts, so two versions never run side by side.
  strategy: {type: Recreate}
  template:
    metadata:
      labels: {app: busproof}
    spec:
      # Kubernetes would otherwise set variables that begin with BUSPROOF_.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 1000}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app: busproof}
      containers:
        - name: orchestrator
          image: busproof-orchestrator
          args: [serve]
          envFrom:
            - secretRef: {name: busproof}
          env:
            - {name: BUSPROOF_TLS_CERTIFICATE, value: /tls/tls.crt}
            - {name: BUSPROOF_TLS_KEY, value: /tls/tls.key}
          ports:
            - {name: https, containerPort: 8080}
          startupProbe:
            httpGet: {path: /q/health/live, port: https, scheme: HTTPS}
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: https, scheme: HTTPS}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /q/health/ready, port: https, scheme: HTTPS}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tls, mountPath: /tls, readOnly: true}
      volumes:
        - name: tls
          secret: {secretName: busproof-tls}
---
apiVersion: v1
kind: Service
metadata:
  name: busproof
spec:
  type: LoadBalancer
  # The limit on failed sign-ins goes by the client's address.
  externalTrafficPolicy: Local
  selector: {app: busproof}
  ports:
    - {name: https, port: 443, targetPort: https}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: busproof
spec:
  minAvailable: 1
  selector:
    matchLabels: {app: busproof}
