# A sweep as a Kubernetes indexed job, to adapt where `v2x sweep --kubernetes N` lacks something that your cluster needs.
# Build the image from the Dockerfile, push it to your registry, and put its name in both places. Then:
#
#   kubectl create -f examples/studies/kubernetes-sweep.yaml
#   v2x kubernetes fetch loss --out loss
#   v2x kubernetes delete loss
#
# A pod that is evicted resumes its shard. For a scenario of your own, mount it from a ConfigMap.
# `kubectl delete -f` on this file would also delete the claim with the results.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: v2x-loss-runs
  labels: {v2x-results: loss}
  annotations: {v2x-image: "registry.example.com/v2x:0.1.0"}
spec:
  accessModes: [ReadWriteMany]
  resources: {requests: {storage: 1Gi}}
---
apiVersion: batch/v1
kind: Job
metadata:
  name: v2x-loss-shards
  labels: {v2x-run: loss}
spec:
  completionMode: Indexed
  completions: 4    # the N of --shard
  parallelism: 4
  template:
    metadata:
      labels: {v2x-run: loss, v2x-role: v2x-loss-shards}
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 65532, fsGroup: 65532, seccompProfile: {type: RuntimeDefault}}
      volumes:
        - {name: results, persistentVolumeClaim: {claimName: v2x-loss-runs}}
      containers:
        - name: shard
          image: registry.example.com/v2x:0.1.0
          args:
            - sweep
            - mlt-merge
            - --vary=network.loss=0%..90%:10%
            - --seeds=100
            - --out=/data/runs/loss
            - --jobs=2
            - --shard=$(JOB_COMPLETION_INDEX)/4
            - --join
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          resources: {requests: {cpu: "2", memory: 1Gi}, limits: {memory: 1Gi}}
          volumeMounts:
            - {name: results, mountPath: /data/runs}
