<?xml version="1.0" encoding="UTF-8"?>
<ndm>
<oem id="CCSDS_OEM_VERS" version="2.0">
  <header>
    <CREATION_DATE>2026-032T00:00:00Z</CREATION_DATE>
    <ORIGINATOR>SKEIN</ORIGINATOR>
  </header>
  <body>
    <segment>
      <metadata>
        <OBJECT_NAME>SAMPLE ONE</OBJECT_NAME>
        <OBJECT_ID>2026-900A</OBJECT_ID>
        <CENTER_NAME>EARTH</CENTER_NAME>
        <REF_FRAME>EME2000</REF_FRAME>
        <TIME_SYSTEM>UTC</TIME_SYSTEM>
        <START_TIME>2026-032T12:00:00.000Z</START_TIME>
        <STOP_TIME>2026-032T12:06:00.000Z</STOP_TIME>
      </metadata>
      <data>
        <COMMENT/>
        <stateVector>
          <EPOCH>2026-032T12:00:00.000Z</EPOCH>
          <X units="km">7000.000000000</X>
          <Y units="km">0.000000000</Y>
          <Z units="km">0.000000000</Z>
          <X_DOT units="km/s">0.000000000000</X_DOT>
          <Y_DOT units="km/s">3.773026645054</Y_DOT>
          <Z_DOT units="km/s">6.535073847544</Z_DOT>
        </stateVector>
        <stateVector>
          <EPOCH>2026-032T12:02:00.000Z</EPOCH>
          <X units="km">6941.511770489</X>
          <Y units="km">451.501478448</Y>
          <Z units="km">782.023500364</Z>
          <X_DOT units="km/s">-0.973444061980</X_DOT>
          <Y_DOT units="km/s">3.741501266716</Y_DOT>
          <Z_DOT units="km/s">6.480470290535</Z_DOT>
        </stateVector>
        <stateVector>
          <EPOCH>2026-032T12:04:00.000Z</EPOCH>
          <X units="km">6767.024474239</X>
          <Y units="km">895.457950582</Y>
          <Z units="km">1550.978666450</Z>
          <X_DOT units="km/s">-1.930620975470</X_DOT>
          <Y_DOT units="km/s">3.647451949862</Y_DOT>
          <Z_DOT units="km/s">6.317572095328</Z_DOT>
        </stateVector>
        <stateVector>
          <EPOCH>2026-032T12:06:00.000Z</EPOCH>
          <X units="km">6479.453954974</X>
          <Y units="km">1324.450494108</Y>
          <Z units="km">2294.015547905</Z>
          <X_DOT units="km/s">-2.855535431042</X_DOT>
          <Y_DOT units="km/s">3.492450345359</Y_DOT>
          <Z_DOT units="km/s">6.049101441074</Z_DOT>
        </stateVector>
      </data>
    </segment>
  </body>
</oem>
</ndm>
