apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: busproof
resources: [orchestrator.yaml, backup.yaml]
images:
  # Set newName to where you have pushed the image.
  - {name: busproof-orchestrator, newName: busproof-orchestrator, newTag: 0.1.0}
