mdb:
  - {type: xtce, args: {file: mdb/lead.xml}}

dataLinks:
  - name: telemetry
    class: LoopbackTmLink
    stream: tm_realtime
    port: 12000
    maxLength: 65535
    packetPreprocessorClassName: org.yamcs.tctm.GenericPacketPreprocessor
    packetPreprocessorArgs: {timestampOffset: -1, seqCountOffset: 0, useLocalGenerationTime: true}
  # Unlike UdpTcDataLink, its socket is on loopback. It insists on telemetry too, and gets none.
  - name: commands
    class: org.yamcs.tctm.UdpTcTmDataLink
    tcStream: tc_realtime
    tmStream: tm_realtime
    packetPreprocessorClassName: org.yamcs.tctm.IssPacketPreprocessor
    host: 127.0.0.1
    port: 11000
    # It counts the commands, and the gateway's answer quotes the count.
    commandPostprocessorClassName: org.yamcs.tctm.IssCommandPostprocessor

services:
  - class: org.yamcs.archive.XtceTmRecorder
  - class: org.yamcs.archive.EventRecorder
  - class: org.yamcs.archive.AlarmRecorder
  - class: org.yamcs.archive.CommandHistoryRecorder
  - class: org.yamcs.archive.ReplayServer
  - {class: org.yamcs.ProcessorCreatorService, args: {name: realtime, type: realtime}}

streamConfig:
  tm: [{name: tm_realtime, processor: realtime}]
  tc: [{name: tc_realtime, processor: realtime}]
  cmdHist: [cmdhist_realtime, cmdhist_dump]
  event: [events_realtime, events_dump]
  param: [sys_param, proc_param]
  parameterAlarm: [alarms_realtime]
