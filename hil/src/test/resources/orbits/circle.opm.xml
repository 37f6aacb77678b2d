<?xml version="1.0" encoding="UTF-8"?>
<opm id="CCSDS_OPM_VERS" version="2.0">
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
      </data>
    </segment>
  </body>
</opm>
