realtime:
  services:
    - class: org.yamcs.StreamTmPacketProvider
    - class: org.yamcs.StreamTcCommandReleaser
    - class: org.yamcs.tctm.StreamParameterProvider
  config:
    subscribeAll: true
    alarm: {parameterCheck: true, parameterServer: enabled}

# These three read the archive, for replays and plots.
Archive:
  services: [{class: org.yamcs.tctm.ReplayService}]
ArchiveRetrieval:
  services: [{class: org.yamcs.tctm.ReplayService}]
ParameterArchive:
  services: [{class: org.yamcs.tctm.ReplayService}]
