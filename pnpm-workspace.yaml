packages:
  - packages/*
linkWorkspacePackages: true
