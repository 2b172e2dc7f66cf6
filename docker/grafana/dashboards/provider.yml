apiVersion: 1
providers:
  - name: cuttree
    type: file
    options:
      path: /etc/grafana/provisioning/dashboards
