# A backup each night. Nothing deletes the old ones or copies them elsewhere.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: busproof-backup
spec:
  schedule: 30 2 * * *
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      template:
        spec:
          restartPolicy: OnFailure
          enableServiceLinks: false
          automountServiceAccountToken: false
          # Without the policy, each mount would make the old backups readable by the group.
          securityContext: {runAsNonRoot: true, fsGroup: 1000, fsGroupChangePolicy: OnRootMismatch}
          containers:
            - name: backup
              image: busproof-orchestrator
              command: [sh, -c, 'busproof backup "/backups/busproof-`date -u +%Y%m%dT%H%M%SZ`.zip"']
              envFrom:
                - secretRef: {name: busproof}
              volumeMounts:
                - {name: backups, mountPath: /backups}
          volumes:
            - name: backups
              persistentVolumeClaim: {claimName: busproof-backups}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: busproof-backups
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 50Gi}
