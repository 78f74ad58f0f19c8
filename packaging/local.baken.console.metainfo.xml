<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.baken.console</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>EUPL-1.2</project_license>
  <name>Baken</name>
  <summary>Alerting console for Dutch emergency control rooms</summary>
  <summary xml:lang="nl">Alarmeringsconsole voor meldkamers</summary>
  <description>
    <p>Draw an area, write an NL-Alert from the message book, have it approved and send it, or page units by P2000.
      Baken is not connected to, or certified for, the real networks.</p>
    <p xml:lang="nl">Teken een gebied, schrijf een NL-Alert uit het berichtenboek, laat het goedkeuren en zend het uit, of
      alarmeer eenheden via P2000. Baken is niet aangesloten op de echte netwerken en daar niet voor gecertificeerd.</p>
  </description>
  <launchable type="desktop-id">baken.desktop</launchable>
  <provides>
    <binary>baken</binary>
    <binary>bakenctl</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
