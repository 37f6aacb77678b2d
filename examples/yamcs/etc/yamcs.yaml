services:
  - class: org.yamcs.http.HttpServer
    args:
      address: 127.0.0.1
      port: 8090

# One for each craft, with its name. Each has a file here.
instances: [lead, left, right]

dataDir: data
secretKey: ${env.YAMCS_SECRET_KEY}
