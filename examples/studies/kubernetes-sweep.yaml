# A sweep as a Kubernetes indexed job, on a volume that every node can write to.
# Build the image from the Dockerfile, push it to your registry, and put its name in both jobs. Then:
#
#   kubectl create -f examples/studies/kubernetes-sweep.yaml
#   kubectl wait --for=condition=complete --timeout=2h job/v2x-sweep
#   kubectl patch job/v2x-sweep-join -p '{"spec": {"suspend": false}}'
#
# A pod that is evicted resumes its shard. For a scenario of your own, mount it from a ConfigMap.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: v2x-sweep
spec:
  accessModes: [ReadWriteMany]
  resources: {requests: {storage: 1Gi}}
---
apiVersion: batch/v1
kind: Job
metadata:
  name: v2x-sweep
spec:
  completionMode: Indexed
  completions: 4    # the N of --shard
  parallelism: 4
  template:
    spec:
      restartPolicy: OnFailure
      securityContext: {fsGroup: 65532}
      volumes:
        - {name: results, persistentVolumeClaim: {claimName: v2x-sweep}}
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
          resources: {requests: {cpu: "2", memory: 1Gi}, limits: {memory: 1Gi}}
          volumeMounts:
            - {name: results, mountPath: /data/runs}
---
apiVersion: batch/v1
kind: Job
metadata:
  name: v2x-sweep-join
spec:
  suspend: true
  backoffLimit: 0
  template:
    spec:
      restartPolicy: Never
      securityContext: {fsGroup: 65532}
      volumes:
        - {name: results, persistentVolumeClaim: {claimName: v2x-sweep}}
      containers:
        - name: join
          image: registry.example.com/v2x:0.1.0
          args: [report, /data/runs/loss]
          volumeMounts:
            - {name: results, mountPath: /data/runs}
