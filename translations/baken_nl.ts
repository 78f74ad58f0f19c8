<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl_NL" sourcelanguage="en_GB">
<context>
    <name>baken</name>
    <message>
        <source>This takes the role “%1”, which %2 does not have.</source>
        <translation>Hiervoor is de rol “%1” nodig; die heeft %2 niet.</translation>
    </message>
    <message>
        <source>This alert belongs to %1.</source>
        <translation>Dit bericht is van %1.</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wacht</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>onbekend</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aangenomen</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>geweigerd</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Concept</translation>
    </message>
    <message>
        <source>Awaiting approval</source>
        <translation>Wacht op goedkeuring</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>Goedgekeurd</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Teruggestuurd</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Afgewezen</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Weggegooid</translation>
    </message>
    <message>
        <source>On air</source>
        <translation>In de lucht</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Verlopen</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestopt</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Vervangen</translation>
    </message>
    <message>
        <source>That is not possible for an alert in the state “%1”.</source>
        <translation>Dat kan niet bij een bericht met de status “%1”.</translation>
    </message>
    <message>
        <source>Drafter</source>
        <translation>Opsteller</translation>
    </message>
    <message>
        <source>Decider</source>
        <translation>Beslisser</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Uitzender</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Beheerder</translation>
    </message>
    <message>
        <source>Every serial number has been used in the last 24 hours.</source>
        <translation>Alle serienummers zijn in de afgelopen 24 uur gebruikt.</translation>
    </message>
    <message>
        <source>Training and live never share a back end.</source>
        <translation>Oefenen en live delen nooit een koppeling.</translation>
    </message>
    <message>
        <source>The broadcast has no area.</source>
        <translation>De uitzending heeft geen gebied.</translation>
    </message>
    <message>
        <source>Simulated outage.</source>
        <translation>Gesimuleerde storing.</translation>
    </message>
    <message>
        <source>%1: cannot be removed.</source>
        <translation>%1: kan niet worden verwijderd.</translation>
    </message>
    <message>
        <source>“%1” is not a time with an offset, such as 2026-12-07T12:00:00+01:00.</source>
        <translation>“%1” is geen tijd met tijdzone, zoals 2026-12-07T12:00:00+01:00.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 uur</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 uur %2 min</translation>
    </message>
    <message>
        <source>%1: this is a folder, not a file.</source>
        <translation>%1: dit is een map, geen bestand.</translation>
    </message>
    <message>
        <source>%1: there is no such file.</source>
        <translation>%1: dit bestand bestaat niet.</translation>
    </message>
    <message>
        <source>%1: cannot be read: %2</source>
        <translation>%1: kan niet worden gelezen: %2</translation>
    </message>
    <message>
        <source>%1: the file is larger than the limit of %2 MB.</source>
        <translation>%1: het bestand is groter dan de limiet van %2 MB.</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1: kan niet worden geschreven: %2</translation>
    </message>
    <message>
        <source>%1: the folder cannot be made.</source>
        <translation>%1: de map kan niet worden gemaakt.</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>regel %1, kolom %2: %3</translation>
    </message>
    <message>
        <source>nested deeper than the limit of %1 levels.</source>
        <translation>dieper genest dan de limiet van %1 niveaus.</translation>
    </message>
    <message>
        <source>“%1” occurs twice.</source>
        <translation>“%1” komt twee keer voor.</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>het bestand is leeg.</translation>
    </message>
    <message>
        <source>not valid JSON (%1).</source>
        <translation>geen geldige JSON (%1).</translation>
    </message>
    <message>
        <source>expected an object, between { and }.</source>
        <translation>hier hoort een object, tussen { en }.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 en nog %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Geannuleerd. Er is niets gewijzigd.</translation>
    </message>
    <message>
        <source>“%1” is not one of %2.</source>
        <translation>“%1” is niet een van %2.</translation>
    </message>
    <message>
        <source>This alert cannot be sent as it is:</source>
        <translation>Dit bericht kan zo niet worden uitgezonden:</translation>
    </message>
    <message>
        <source>Put this right, or record why you depart from the policy:</source>
        <translation>Los dit op, of leg vast waarom u van het beleid afwijkt:</translation>
    </message>
    <message>
        <source>The file gives no shape for %1.</source>
        <translation>Het bestand geeft geen vorm voor %1.</translation>
    </message>
    <message>
        <source>Only an update or an all-clear belongs to an earlier incident.</source>
        <translation>Alleen een vervolg- of afmeldbericht hoort bij een eerder incident.</translation>
    </message>
    <message>
        <source>An update or all-clear needs an earlier alert of the same incident.</source>
        <translation>Een vervolg- of afmeldbericht kan alleen na een eerder bericht over hetzelfde incident.</translation>
    </message>
    <message>
        <source>%1 changed this alert in the meantime.</source>
        <translation>%1 heeft dit bericht intussen gewijzigd.</translation>
    </message>
    <message>
        <source>An alert cannot move to another incident.</source>
        <translation>Een bericht kan niet naar een ander incident verhuizen.</translation>
    </message>
    <message>
        <source>The decider has no mandate for %1 today.</source>
        <translation>De beslisser heeft vandaag geen mandaat voor %1.</translation>
    </message>
    <message>
        <source>Say why, so that the drafter knows what to do.</source>
        <translation>Zeg waarom, zodat de opsteller weet wat te doen.</translation>
    </message>
    <message>
        <source>Nobody who wrote or edited a draft may approve it.</source>
        <translation>Wie een concept heeft geschreven of gewijzigd, mag het niet goedkeuren.</translation>
    </message>
    <message>
        <source>This is not what was approved. Submit it again.</source>
        <translation>Dit is niet wat is goedgekeurd. Leg het opnieuw voor.</translation>
    </message>
    <message>
        <source>The alert is no longer what you confirmed. Look at it again.</source>
        <translation>Het bericht is niet meer wat u hebt bevestigd. Bekijk het opnieuw.</translation>
    </message>
    <message>
        <source>[longitude, latitude]</source>
        <translation>[lengtegraad, breedtegraad]</translation>
    </message>
    <message>
        <source>The number %1 cannot be dialled.</source>
        <translation>Het nummer %1 kan niet worden gebeld.</translation>
    </message>
    <message>
        <source>“%1” is not a website, such as crisis.nl.</source>
        <translation>“%1” is geen website, zoals crisis.nl.</translation>
    </message>
    <message>
        <source>these settings are for a newer version of Baken.</source>
        <translation>deze instellingen zijn voor een nieuwere versie van Baken.</translation>
    </message>
    <message>
        <source>expected true or false.</source>
        <translation>hier hoort true of false.</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2.</source>
        <translation>hier hoort een geheel getal van %1 tot en met %2.</translation>
    </message>
    <message>
        <source>expected text between double quotes.</source>
        <translation>hier hoort tekst tussen dubbele aanhalingstekens.</translation>
    </message>
    <message>
        <source>expected a list between [ and ].</source>
        <translation>hier hoort een lijst tussen [ en ].</translation>
    </message>
    <message>
        <source>expected tables under [[%1]].</source>
        <translation>hier horen tabellen onder [[%1]].</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>regel %1: %2</translation>
    </message>
    <message>
        <source>there is no such setting.</source>
        <translation>deze instelling bestaat niet.</translation>
    </message>
    <message>
        <source>a position is two numbers, [longitude, latitude].</source>
        <translation>een positie bestaat uit twee getallen, [lengtegraad, breedtegraad].</translation>
    </message>
    <message>
        <source>expected a list of rings.</source>
        <translation>hier hoort een lijst van ringen.</translation>
    </message>
    <message>
        <source>an oval needs “along” and “across”, in metres, up to 1,000 km.</source>
        <translation>een ovaal heeft “along” en “across” nodig, in meters, tot 1.000 km.</translation>
    </message>
    <message>
        <source>expected a GeoJSON Polygon or MultiPolygon, or &quot;national&quot;.</source>
        <translation>hier hoort een GeoJSON-Polygon of -MultiPolygon, of &quot;national&quot;.</translation>
    </message>
    <message>
        <source>%1, %2 is not a position in degrees (WGS 84).</source>
        <translation>%1, %2 is geen positie in graden (WGS 84).</translation>
    </message>
    <message>
        <source>expected a list of positions.</source>
        <translation>hier hoort een lijst van posities.</translation>
    </message>
    <message>
        <source>the area has more than the limit of %1 shapes.</source>
        <translation>het gebied heeft meer dan de limiet van %1 vormen.</translation>
    </message>
    <message>
        <source>latitude and longitude seem to be swapped. The order is %1.</source>
        <translation>breedte- en lengtegraad lijken verwisseld. De volgorde is %1.</translation>
    </message>
    <message>
        <source>the area has more than the limit of %1 points.</source>
        <translation>het gebied heeft meer dan de limiet van %1 punten.</translation>
    </message>
    <message>
        <source>%1: the map is damaged (%2). Remove the file and import the map again.</source>
        <translation>%1: de kaart is beschadigd (%2). Verwijder het bestand en importeer de kaart opnieuw.</translation>
    </message>
    <message>
        <source>%1 was made by a newer version of Baken.</source>
        <translation>%1 is gemaakt door een nieuwere versie van Baken.</translation>
    </message>
    <message>
        <source>Saving the map</source>
        <translation>Kaart opslaan</translation>
    </message>
    <message>
        <source>safety region</source>
        <translation>veiligheidsregio</translation>
    </message>
    <message>
        <source>municipality</source>
        <translation>gemeente</translation>
    </message>
    <message>
        <source>district of %1</source>
        <translation>wijk in %1</translation>
    </message>
    <message>
        <source>postcode area</source>
        <translation>postcodegebied</translation>
    </message>
    <message>
        <source>place in %1</source>
        <translation>plaats in %1</translation>
    </message>
    <message>
        <source>place abroad</source>
        <translation>plaats in het buitenland</translation>
    </message>
    <message>
        <source>Belgium</source>
        <translation>België</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Duitsland</translation>
    </message>
    <message>
        <source>Luxembourg</source>
        <translation>Luxemburg</translation>
    </message>
    <message>
        <source>France</source>
        <translation>Frankrijk</translation>
    </message>
    <message>
        <source>United Kingdom</source>
        <translation>Verenigd Koninkrijk</translation>
    </message>
    <message>
        <source>Denmark</source>
        <translation>Denemarken</translation>
    </message>
    <message>
        <source>± %1 inhabitants</source>
        <translation>± %1 inwoners</translation>
    </message>
    <message>
        <source>masts: %1</source>
        <translation>masten: %1</translation>
    </message>
    <message>
        <source>First alert</source>
        <translation>Startbericht</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Vervolg</translation>
    </message>
    <message>
        <source>All-clear</source>
        <translation>Afmelding</translation>
    </message>
    <message>
        <source>Test message</source>
        <translation>Testbericht</translation>
    </message>
    <message>
        <source>No text yet</source>
        <translation>Nog geen tekst</translation>
    </message>
    <message>
        <source>longer than the limit of %1 characters.</source>
        <translation>langer dan de limiet van %1 tekens.</translation>
    </message>
    <message>
        <source>expected a whole number.</source>
        <translation>hier hoort een geheel getal.</translation>
    </message>
    <message>
        <source>“%1” is not a known key. Did you mean “%2”?</source>
        <translation>“%1” is geen bekende sleutel. Bedoelt u “%2”?</translation>
    </message>
    <message>
        <source>this is not a draft: it has neither “nl” nor “area”.</source>
        <translation>dit is geen concept: “nl” en “area” ontbreken allebei.</translation>
    </message>
    <message>
        <source>this draft was made by a newer version of Baken.</source>
        <translation>dit concept is gemaakt door een nieuwere versie van Baken.</translation>
    </message>
    <message>
        <source>Clip to the permitted area</source>
        <translation>Bijsnijden tot het toegestane gebied</translation>
    </message>
    <message>
        <source>The area touches neither Dutch land nor water near where you may broadcast.</source>
        <translation>Het gebied raakt geen Nederlands land, en geen water dicht bij waar u mag uitzenden.</translation>
    </message>
    <message>
        <source>A separate part of the area lies far from the Netherlands.</source>
        <translation>Een los deel van het gebied ligt ver van Nederland.</translation>
    </message>
    <message>
        <source>Remove that part</source>
        <translation>Dat deel verwijderen</translation>
    </message>
    <message>
        <source>Inform the safety region of %1.</source>
        <translation>Informeer veiligheidsregio %1.</translation>
    </message>
    <message>
        <source>The area reaches %1. Inform your partners across the border.</source>
        <translation>Het gebied reikt tot in %1. Informeer uw partners over de grens.</translation>
    </message>
    <message>
        <source>Only the NCC and the MMC may broadcast to the whole country.</source>
        <translation>Alleen het NCC en het MMC mogen in het hele land uitzenden.</translation>
    </message>
    <message>
        <source>Replace by %1</source>
        <translation>Vervangen door %1</translation>
    </message>
    <message>
        <source>The number %1 is not on the approved list. Call it to be sure.</source>
        <translation>Het nummer %1 staat niet op de goedgekeurde lijst. Bel het om zeker te zijn.</translation>
    </message>
    <message>
        <source>The link %1 is not on the approved list. Open it to be sure.</source>
        <translation>De link %1 staat niet op de goedgekeurde lijst. Open hem om zeker te zijn.</translation>
    </message>
    <message>
        <source>Write “%1”</source>
        <translation>Schrijf “%1”</translation>
    </message>
    <message>
        <source>Choose a text from the message book, or write one.</source>
        <translation>Kies een tekst uit het berichtenboek, of schrijf er zelf een.</translation>
    </message>
    <message>
        <source>This is free text. Check by eye that it gives the risk, the location and what to do.</source>
        <translation>Dit is vrije tekst. Kijk zelf na of het risico, de locatie en het handelingsperspectief erin staan.</translation>
    </message>
    <message>
        <source>Say what the danger is.</source>
        <translation>Zeg wat het gevaar is.</translation>
    </message>
    <message>
        <source>Say where the danger is.</source>
        <translation>Zeg waar het gevaar is.</translation>
    </message>
    <message>
        <source>Say what people must do.</source>
        <translation>Zeg wat mensen moeten doen.</translation>
    </message>
    <message>
        <source>The message does not say where to find more information.</source>
        <translation>Het bericht zegt niet waar meer informatie te vinden is.</translation>
    </message>
    <message>
        <source>Add “%1”</source>
        <translation>“%1” toevoegen</translation>
    </message>
    <message>
        <source>“%1” does not say where. People outside the area get the message too.</source>
        <translation>“%1” zegt niet waar. Ook mensen buiten het gebied krijgen het bericht.</translation>
    </message>
    <message>
        <source>“%1” names a motive. People only need the danger and what to do.</source>
        <translation>“%1” noemt een motief. Mensen hoeven alleen te weten wat het gevaar is en wat ze moeten doen.</translation>
    </message>
    <message>
        <source>“%1” sends people to one spot. An attacker reads the message too.</source>
        <translation>“%1” stuurt mensen naar één plek. Ook een dader leest het bericht.</translation>
    </message>
    <message>
        <source>Check the spelling of %1.</source>
        <translation>Controleer de spelling van %1.</translation>
    </message>
    <message>
        <source>A broadcast lasts from %1 to %2.</source>
        <translation>Een uitzending duurt %1 tot %2.</translation>
    </message>
    <message>
        <source>Set it to %1</source>
        <translation>Op %1 zetten</translation>
    </message>
    <message>
        <source>An all-clear needs an earlier alert of the same incident. Start it from that alert.</source>
        <translation>Een afmelding kan alleen na een eerder bericht over hetzelfde incident. Begin haar vanuit dat bericht.</translation>
    </message>
    <message>
        <source>It is night, and an all-clear is as loud as a warning. You need not send one.</source>
        <translation>Het is nacht, en een afmelding klinkt net zo hard als een waarschuwing. Afmelden is niet verplicht.</translation>
    </message>
    <message>
        <source>“%1” (%2) is on air here. On phones, your message will take its place.</source>
        <translation>“%1” (%2) is hier in de lucht. Op telefoons komt uw bericht daarvoor in de plaats.</translation>
    </message>
    <message>
        <source>This area cannot be measured. Draw it again.</source>
        <translation>Dit gebied kan niet worden gemeten. Teken het opnieuw.</translation>
    </message>
    <message>
        <source>Take in the villages</source>
        <translation>Dorpen meenemen</translation>
    </message>
    <message>
        <source>A small area in the countryside holds too few masts. Take in %1.</source>
        <translation>Een klein gebied in het buitengebied heeft te weinig masten. Neem %1 mee.</translation>
    </message>
    <message>
        <source>A small area in a town holds too few masts. Take in the whole of %1.</source>
        <translation>Een klein gebied in een stad heeft te weinig masten. Neem heel %1 mee.</translation>
    </message>
    <message>
        <source>Take in the whole town</source>
        <translation>Hele stad meenemen</translation>
    </message>
    <message>
        <source>A small area in a city holds too few masts. Take in %1.</source>
        <translation>Een klein gebied in een grote stad heeft te weinig masten. Neem %1 mee.</translation>
    </message>
    <message>
        <source>Take in the districts</source>
        <translation>Wijken meenemen</translation>
    </message>
    <message>
        <source>%1 districts of %2</source>
        <translation>%1 wijken van %2</translation>
    </message>
    <message>
        <source>Draw the area on the map.</source>
        <translation>Teken het gebied op de kaart.</translation>
    </message>
    <message>
        <source>The outline crosses itself.</source>
        <translation>De omtrek kruist zichzelf.</translation>
    </message>
    <message>
        <source>A shape has no surface.</source>
        <translation>Een vorm heeft geen oppervlakte.</translation>
    </message>
    <message>
        <source>Draw round the outside</source>
        <translation>Buitenom tekenen</translation>
    </message>
    <message>
        <source>Remove that shape</source>
        <translation>Die vorm verwijderen</translation>
    </message>
    <message>
        <source>The area is smaller or narrower than %1 × %1 m.</source>
        <translation>Het gebied is kleiner of smaller dan %1 × %1 m.</translation>
    </message>
    <message>
        <source>A separate part of the area is smaller or narrower than %1 × %1 m.</source>
        <translation>Een los deel van het gebied is kleiner of smaller dan %1 × %1 m.</translation>
    </message>
    <message>
        <source>Grow to the minimum</source>
        <translation>Vergroten tot het minimum</translation>
    </message>
    <message>
        <source>The Dutch text has %1 characters; %2 is the most. Shorten it by %3.</source>
        <translation>De Nederlandse tekst heeft %1 tekens; %2 is het maximum. Haal er %3 af.</translation>
    </message>
    <message>
        <source>Travel displays will show only the Dutch text.</source>
        <translation>Reisinformatieschermen tonen alleen het Nederlands.</translation>
    </message>
    <message>
        <source>The message needs %1 broadcast pages; %2 is the most. Shorten the translation.</source>
        <translation>Het bericht heeft %1 uitzendpagina’s nodig; %2 is het maximum. Kort de vertaling in.</translation>
    </message>
    <message>
        <source>Emoji and control characters cannot be broadcast: %1.</source>
        <translation>Emoji en stuurtekens kunnen niet worden uitgezonden: %1.</translation>
    </message>
    <message>
        <source>Remove them</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>With %1 the message takes twice the room on the air.</source>
        <translation>Met %1 neemt het bericht in de lucht twee keer zoveel ruimte in.</translation>
    </message>
    <message>
        <source>“%1” seems to separate two languages. Travel displays only know “ *** ”.</source>
        <translation>“%1” lijkt twee talen te scheiden. Reisinformatieschermen kennen alleen “ *** ”.</translation>
    </message>
    <message>
        <source>Make the rest the translation</source>
        <translation>Van de rest de vertaling maken</translation>
    </message>
    <message>
        <source>Fill in %1.</source>
        <translation>Vul %1 in.</translation>
    </message>
    <message>
        <source>alert %1 cannot be read</source>
        <translation>bericht %1 kan niet worden gelezen</translation>
    </message>
    <message>
        <source>There is no alert “%1”.</source>
        <translation>Er is geen bericht “%1”.</translation>
    </message>
    <message>
        <source>Draft started</source>
        <translation>Concept begonnen</translation>
    </message>
    <message>
        <source>Draft changed</source>
        <translation>Concept gewijzigd</translation>
    </message>
    <message>
        <source>Reason recorded</source>
        <translation>Reden vastgelegd</translation>
    </message>
    <message>
        <source>Submitted</source>
        <translation>Voorgelegd</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Verzonden</translation>
    </message>
    <message>
        <source>Back end accepted</source>
        <translation>Aangenomen door de koppeling</translation>
    </message>
    <message>
        <source>Back end refused</source>
        <translation>Geweigerd door de koppeling</translation>
    </message>
    <message>
        <source>Back end not reached</source>
        <translation>Koppeling niet bereikt</translation>
    </message>
    <message>
        <source>Outcome unknown</source>
        <translation>Uitkomst onbekend</translation>
    </message>
    <message>
        <source>Link works</source>
        <translation>Verbinding werkt</translation>
    </message>
    <message>
        <source>Link failed</source>
        <translation>Verbinding gestoord</translation>
    </message>
    <message>
        <source>%1: the store cannot be opened: %2</source>
        <translation>%1: de opslag kan niet worden geopend: %2</translation>
    </message>
    <message>
        <source>%1: this store belongs to the other mode. Training and live never share one.</source>
        <translation>%1: deze opslag hoort bij de andere modus. Oefenen en live delen er nooit een.</translation>
    </message>
    <message>
        <source>%1: the disk is full. Nothing was saved or sent.</source>
        <translation>%1: de schijf is vol. Er is niets opgeslagen of uitgezonden.</translation>
    </message>
    <message>
        <source>%1: the store failed (%2). Nothing was saved or sent.</source>
        <translation>%1: de opslag geeft een fout (%2). Er is niets opgeslagen of uitgezonden.</translation>
    </message>
    <message>
        <source>%1: the store is damaged (%2). Restore it from a backup.</source>
        <translation>%1: de opslag is beschadigd (%2). Zet een back-up terug.</translation>
    </message>
    <message>
        <source>There is no account “%1”.</source>
        <translation>Er is geen account “%1”.</translation>
    </message>
    <message>
        <source>a broadcast is incomplete</source>
        <translation>een uitzending is onvolledig</translation>
    </message>
    <message>
        <source>“%1” is not a position such as 52.09,5.12.</source>
        <translation>“%1” is geen positie zoals 52.09,5.12.</translation>
    </message>
    <message>
        <source>a circle is a position and a radius of up to 1,000 km, such as 52.09,5.12 1.5.</source>
        <translation>een cirkel is een positie en een straal tot 1.000 km, zoals 52.09,5.12 1.5.</translation>
    </message>
    <message>
        <source>latitude,longitude</source>
        <translation>breedtegraad,lengtegraad</translation>
    </message>
    <message>
        <source>this is not a CAP 1.2 alert.</source>
        <translation>dit is geen CAP 1.2-bericht.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; must be there once, without spaces or commas.</source>
        <translation>&lt;%1&gt; moet er één keer in staan, zonder spaties of komma’s.</translation>
    </message>
    <message>
        <source>this is a CAP %1 about an earlier alert, not a new one.</source>
        <translation>dit is een CAP-%1 over een eerder bericht, geen nieuw bericht.</translation>
    </message>
    <message>
        <source>this CAP alert has no text and no area.</source>
        <translation>dit CAP-bericht heeft geen tekst en geen gebied.</translation>
    </message>
    <message>
        <source>The cell broadcast message is incomplete.</source>
        <translation>Het cell-broadcastbericht is onvolledig.</translation>
    </message>
    <message>
        <source>A message takes 1 to %1 pages, not %2.</source>
        <translation>Een bericht beslaat 1 tot %1 pagina’s, geen %2.</translation>
    </message>
    <message>
        <source>The geofence has too many points for a phone.</source>
        <translation>De geofence heeft te veel punten voor een telefoon.</translation>
    </message>
    <message>
        <source>The geofence cannot be read at octet %1.</source>
        <translation>De geofence is onleesbaar bij octet %1.</translation>
    </message>
    <message>
        <source>a document type declaration is not allowed.</source>
        <translation>een documenttypedeclaratie is niet toegestaan.</translation>
    </message>
    <message>
        <source>duration %1</source>
        <translation>duur %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>tot %1</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Overzicht</translation>
    </message>
    <message>
        <source>Nothing has been sent yet</source>
        <translation>Er is nog niets uitgezonden</translation>
    </message>
    <message>
        <source>Alerts appear here once they are on air, with their countdown and delivery.</source>
        <translation>Berichten verschijnen hier zodra ze in de lucht zijn, met hun resterende tijd en aflevering.</translation>
    </message>
    <message>
        <source>Rejected by %1: %2</source>
        <translation>Afgewezen door %1: %2</translation>
    </message>
    <message>
        <source>Stop…</source>
        <translation>Stoppen…</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Correctie</translation>
    </message>
    <message>
        <source>Give all-clear</source>
        <translation>Afmelden</translation>
    </message>
    <message>
        <source>Stop “%1”?</source>
        <translation>“%1” stoppen?</translation>
    </message>
    <message>
        <source>People who enter the area will no longer get it. It stays on the phones that have it; to tell people that the danger has passed, give the all-clear.</source>
        <translation>Wie het gebied binnenkomt, krijgt het bericht niet meer. Het blijft staan op telefoons die het al hebben. Wilt u zeggen dat het gevaar voorbij is, kies dan Afmelden.</translation>
    </message>
    <message>
        <source>Stop the broadcast</source>
        <translation>Uitzending stoppen</translation>
    </message>
    <message>
        <source>Show on the board</source>
        <translation>Tonen in het overzicht</translation>
    </message>
    <message>
        <source>Unknown what is on air</source>
        <translation>Onbekend wat er in de lucht is</translation>
    </message>
    <message>
        <source>Nothing on air</source>
        <translation>Niets in de lucht</translation>
    </message>
    <message>
        <source>Stop not confirmed</source>
        <translation>Stop niet bevestigd</translation>
    </message>
    <message>
        <source>%1 of %2 ›</source>
        <translation>%1 van %2 ›</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Wijzigen</translation>
    </message>
    <message>
        <source>Reject…</source>
        <translation>Afwijzen…</translation>
    </message>
    <message>
        <source>Return…</source>
        <translation>Terugsturen…</translation>
    </message>
    <message>
        <source>Decision by telephone…</source>
        <translation>Telefonisch besluit…</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Goedkeuren</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>Uitzenden…</translation>
    </message>
    <message>
        <source>Approval</source>
        <translation>Goedkeuring</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Er wacht niets</translation>
    </message>
    <message>
        <source>An alert appears here once a drafter submits it. A decider approves it, and a sender sends it.</source>
        <translation>Een bericht verschijnt hier zodra een opsteller het voorlegt. Een beslisser keurt het goed en een uitzender zendt het uit.</translation>
    </message>
    <message>
        <source>to send</source>
        <translation>uitzenden</translation>
    </message>
    <message>
        <source>Go on as decider</source>
        <translation>Verder als beslisser</translation>
    </message>
    <message>
        <source>Go on as sender</source>
        <translation>Verder als uitzender</translation>
    </message>
    <message>
        <source>Approved by %1, %2 ago. It has not been sent yet.</source>
        <translation>Goedgekeurd door %1, %2 geleden. Het is nog niet uitgezonden.</translation>
    </message>
    <message>
        <source>No decision for %1. Telephone a decider now: %2.</source>
        <translation>Al %1 geen besluit. Bel nu een beslisser: %2.</translation>
    </message>
    <message>
        <source>Submitted by %1; waiting for a decision for %2.</source>
        <translation>Voorgelegd door %1; wacht %2 op een besluit.</translation>
    </message>
    <message>
        <source>Reject this alert</source>
        <translation>Dit bericht afwijzen</translation>
    </message>
    <message>
        <source>Return this alert</source>
        <translation>Dit bericht terugsturen</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Afwijzen</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Terugsturen</translation>
    </message>
    <message>
        <source>It will not be sent, and cannot be submitted again.</source>
        <translation>Het wordt niet uitgezonden en kan niet opnieuw worden voorgelegd.</translation>
    </message>
    <message>
        <source>The drafter can change it and submit it again.</source>
        <translation>De opsteller kan het wijzigen en opnieuw voorleggen.</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Toelichting</translation>
    </message>
    <message>
        <source>Record a decision by telephone</source>
        <translation>Telefonisch besluit vastleggen</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Vastleggen</translation>
    </message>
    <message>
        <source>Read out the text and describe the area first.</source>
        <translation>Lees eerst de tekst voor en beschrijf het gebied.</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Besluit</translation>
    </message>
    <message>
        <source>Nobody in the mandate register may decide today.</source>
        <translation>Niemand in het mandaatregister mag vandaag beslissen.</translation>
    </message>
    <message>
        <source>Send this NL-Alert?</source>
        <translation>Dit NL-Alert uitzenden?</translation>
    </message>
    <message>
        <source>Send now, for real</source>
        <translation>Nu echt uitzenden</translation>
    </message>
    <message>
        <source>Send as an exercise</source>
        <translation>Uitzenden als oefening</translation>
    </message>
    <message>
        <source>LIVE. Phones in this area will sound the alarm. A message cannot be taken back.</source>
        <translation>LIVE. Telefoons in dit gebied slaan alarm. Een bericht kan niet worden teruggehaald.</translation>
    </message>
    <message>
        <source>EXERCISE. This goes to the simulator only; no real phone gets it.</source>
        <translation>OEFENING. Dit gaat alleen naar de simulator; geen echte telefoon krijgt het.</translation>
    </message>
    <message>
        <source>the whole country</source>
        <translation>heel Nederland</translation>
    </message>
    <message>
        <source>Yes, this is for the whole of the Netherlands</source>
        <translation>Ja, dit is voor heel Nederland</translation>
    </message>
    <message>
        <source>On air for %1, until %2. That cannot be extended.</source>
        <translation>%1 in de lucht, tot %2. Verlengen kan niet.</translation>
    </message>
    <message>
        <source>waiting %1</source>
        <translation>wacht %1</translation>
    </message>
    <message>
        <source>approved, not sent yet</source>
        <translation>goedgekeurd, nog niet uitgezonden</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>nog %1</translation>
    </message>
    <message>
        <source>stop delivered %1/%2</source>
        <translation>stop afgeleverd %1/%2</translation>
    </message>
    <message>
        <source>delivered %1/%2</source>
        <translation>afgeleverd %1/%2</translation>
    </message>
    <message>
        <source>%1, stop: %2, %3 ago</source>
        <translation>%1, stop: %2, %3 geleden</translation>
    </message>
    <message>
        <source>%1: %2, %3 ago</source>
        <translation>%1: %2, %3 geleden</translation>
    </message>
    <message>
        <source>%1, stop: %2 for %3</source>
        <translation>%1, stop: %2, al %3</translation>
    </message>
    <message>
        <source>%1: %2 for %3</source>
        <translation>%1: %2, al %3</translation>
    </message>
    <message>
        <source>Search the message book</source>
        <translation>Zoeken in het berichtenboek</translation>
    </message>
    <message>
        <source>Message book</source>
        <translation>Berichtenboek</translation>
    </message>
    <message>
        <source>Search, for example “smoke” or “112”</source>
        <translation>Zoek, bijvoorbeeld “rook” of “112”</translation>
    </message>
    <message>
        <source>prescribed · %1</source>
        <translation>voorgeschreven · %1</translation>
    </message>
    <message>
        <source>Baken&apos;s text</source>
        <translation>tekst van Baken</translation>
    </message>
    <message>
        <source>Nothing found. You can also write the message yourself.</source>
        <translation>Niets gevonden. U kunt het bericht ook zelf schrijven.</translation>
    </message>
    <message>
        <source>Open drafts</source>
        <translation>Open concepten</translation>
    </message>
    <message>
        <source>New draft (Ctrl+N)</source>
        <translation>Nieuw concept (Ctrl+N)</translation>
    </message>
    <message>
        <source>Discard this draft</source>
        <translation>Dit concept weggooien</translation>
    </message>
    <message>
        <source>Switch to drafter</source>
        <translation>Word opsteller</translation>
    </message>
    <message>
        <source>New NL-Alert</source>
        <translation>Nieuw NL-Alert</translation>
    </message>
    <message>
        <source>Only a drafter can write.</source>
        <translation>Alleen een opsteller kan schrijven.</translation>
    </message>
    <message>
        <source>%1. After any change it must be submitted and approved again.</source>
        <translation>%1. Na elke wijziging moet het opnieuw worden voorgelegd en goedgekeurd.</translation>
    </message>
    <message>
        <source>Returned by %1: %2</source>
        <translation>Teruggestuurd door %1: %2</translation>
    </message>
    <message>
        <source>Discard this draft?</source>
        <translation>Dit concept weggooien?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Weggooien</translation>
    </message>
    <message>
        <source>The draft is not saved. %1</source>
        <translation>Het concept is niet opgeslagen. %1</translation>
    </message>
    <message>
        <source>%1 Your version was saved as a new draft.</source>
        <translation>%1 Uw versie is als nieuw concept opgeslagen.</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Home</translation>
    </message>
    <message>
        <source>National</source>
        <translation>Nationaal</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Ongedaan maken</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Opnieuw doen</translation>
    </message>
    <message>
        <source>Proposal</source>
        <translation>Voorstel</translation>
    </message>
    <message>
        <source>region %1</source>
        <translation>regio %1</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risico</translation>
    </message>
    <message>
        <source>What is the danger?</source>
        <translation>Wat is het gevaar?</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Locatie</translation>
    </message>
    <message>
        <source>Where? Name the place.</source>
        <translation>Waar? Noem de plaats.</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Handelings- perspectief</translation>
    </message>
    <message>
        <source>What must people do, or not do?</source>
        <translation>Wat moeten mensen doen of laten?</translation>
    </message>
    <message>
        <source>More info</source>
        <translation>Meer info</translation>
    </message>
    <message>
        <source>Where can people find more?</source>
        <translation>Waar vinden mensen meer?</translation>
    </message>
    <message>
        <source>Dutch text</source>
        <translation>Nederlandse tekst</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Vertaling</translation>
    </message>
    <message>
        <source>English or another language (optional)</source>
        <translation>Engels of een andere taal (niet verplicht)</translation>
    </message>
    <message>
        <source>Type it, or choose from the map</source>
        <translation>Typ, of kies van de kaart</translation>
    </message>
    <message>
        <source>Choose from the message book…</source>
        <translation>Kies uit het berichtenboek…</translation>
    </message>
    <message>
        <source>Duration in minutes</source>
        <translation>Duur in minuten</translation>
    </message>
    <message>
        <source>Submit for approval</source>
        <translation>Ter goedkeuring</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duur</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Voorbeeld</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telefoon</translation>
    </message>
    <message>
        <source>Travel display</source>
        <translation>Reisinformatiescherm</translation>
    </message>
    <message>
        <source>%1 / %2 characters</source>
        <translation>%1 / %2 tekens</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Opgeslagen</translation>
    </message>
    <message>
        <source>Not saved!</source>
        <translation>Niet opgeslagen!</translation>
    </message>
    <message>
        <source>Depart from the policy?</source>
        <translation>Afwijken van het beleid?</translation>
    </message>
    <message>
        <source>You may, with a reason. The decider sees it, and it goes into the log.</source>
        <translation>Dat mag, met een reden. De beslisser ziet die, en ze komt in het logboek.</translation>
    </message>
    <message>
        <source>Search the log</source>
        <translation>Zoeken in het logboek</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Logboek</translation>
    </message>
    <message>
        <source>The chosen entry</source>
        <translation>De gekozen regel</translation>
    </message>
    <message>
        <source>Show older entries</source>
        <translation>Oudere regels tonen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tijd</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wie</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Wat</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Choose an entry to see all of it.</source>
        <translation>Kies een regel om alles te zien.</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Er is nog niets gebeurd.</translation>
    </message>
    <message>
        <source>Nothing found.</source>
        <translation>Niets gevonden.</translation>
    </message>
    <message>
        <source>Entries shown: %1</source>
        <translation>Getoonde regels: %1</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polygoon</translation>
    </message>
    <message>
        <source>Click the corners. Enter or a double click finishes; Backspace drops a corner.</source>
        <translation>Klik de hoeken. Enter of dubbelklik rondt af; Backspace haalt een hoek weg.</translation>
    </message>
    <message>
        <source>Oval</source>
        <translation>Ovaal</translation>
    </message>
    <message>
        <source>Drag from one end of the oval to the other. Shift makes a circle.</source>
        <translation>Sleep van het ene uiteinde van het ovaal naar het andere. Shift maakt een cirkel.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bewerken</translation>
    </message>
    <message>
        <source>Drag a shape or its points. A right click or Delete removes what you point at.</source>
        <translation>Sleep een vorm of zijn punten. Rechtsklik of Delete verwijdert wat u aanwijst.</translation>
    </message>
    <message>
        <source>Practice map: borders are approximate</source>
        <translation>Oefenkaart: grenzen bij benadering</translation>
    </message>
    <message>
        <source>year unknown</source>
        <translation>jaar onbekend</translation>
    </message>
    <message>
        <source>Borders: %1, %2</source>
        <translation>Grenzen: %1, %2</translation>
    </message>
    <message>
        <source>Own area</source>
        <translation>Eigen gebied</translation>
    </message>
    <message>
        <source>Adjacent</source>
        <translation>Aangrenzend</translation>
    </message>
    <message>
        <source>Not permitted</source>
        <translation>Niet toegestaan</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Kaart</translation>
    </message>
    <message>
        <source>Arrow keys move the cross-hair, + and − zoom, and the space bar clicks.</source>
        <translation>Pijltjes verplaatsen het richtkruis, + en − zoomen, de spatiebalk klikt.</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Inzoomen</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Uitzoomen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Schuiven</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Drag a rectangle to zoom in. A right click zooms out.</source>
        <translation>Sleep een rechthoek om in te zoomen. Rechtsklik zoomt uit.</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Zoekresultaten</translation>
    </message>
    <message>
        <source>Search the map</source>
        <translation>Zoeken op de kaart</translation>
    </message>
    <message>
        <source>Nothing found. Try a place nearby.</source>
        <translation>Niets gevonden. Probeer een plaats in de buurt.</translation>
    </message>
    <message>
        <source>Test the links now</source>
        <translation>Verbindingen nu testen</translation>
    </message>
    <message>
        <source>EXERCISE</source>
        <translation>OEFENING</translation>
    </message>
    <message>
        <source>LIVE</source>
        <translation>LIVE</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Control room</source>
        <translation>Meldkamer</translation>
    </message>
    <message>
        <source>Control room %1</source>
        <translation>Meldkamer %1</translation>
    </message>
    <message>
        <source>Link failure</source>
        <translation>Storing verbinding</translation>
    </message>
    <message>
        <source>Links unknown</source>
        <translation>Verbindingen onbekend</translation>
    </message>
    <message>
        <source>Links %1/%1</source>
        <translation>Verbindingen %1/%1</translation>
    </message>
    <message>
        <source>Night theme</source>
        <translation>Nachtthema</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Afsluiten</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>Wachtend: %1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Simulate a failing link</source>
        <translation>Storing in de verbinding simuleren</translation>
    </message>
    <message>
        <source>Click the map to put the phone there.</source>
        <translation>Klik op de kaart om de telefoon daar neer te leggen.</translation>
    </message>
    <message>
        <source>Phone near %1</source>
        <translation>Telefoon bij %1</translation>
    </message>
    <message>
        <source>on air</source>
        <translation>in de lucht</translation>
    </message>
    <message>
        <source>no longer on air</source>
        <translation>niet meer in de lucht</translation>
    </message>
    <message>
        <source>No messages. Send an exercise alert, and it arrives here.</source>
        <translation>Geen berichten. Zend een oefenbericht uit, dan komt het hier binnen.</translation>
    </message>
    <message>
        <source>No messages. This phone lies outside every broadcast area.</source>
        <translation>Geen berichten. Deze telefoon ligt buiten elk uitzendgebied.</translation>
    </message>
    <message>
        <source>Blocks sending</source>
        <translation>Blokkeert uitzenden</translation>
    </message>
    <message>
        <source>Needs a reason</source>
        <translation>Reden nodig</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Ter informatie</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Bevindingen</translation>
    </message>
    <message>
        <source>No findings.</source>
        <translation>Geen bevindingen.</translation>
    </message>
    <message>
        <source>No reason has been given yet.</source>
        <translation>Er is nog geen reden gegeven.</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Reden: %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>On a phone</source>
        <translation>Op een telefoon</translation>
    </message>
    <message>
        <source>The message appears here as people will read it.</source>
        <translation>Hier verschijnt het bericht zoals mensen het lezen.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Reden</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>De uitvoer kan niet worden geschreven.</translation>
    </message>
    <message>
        <source>“%1” was returned to you. It is among your drafts under NL-Alert.</source>
        <translation>“%1” is naar u teruggestuurd. Het staat bij uw concepten onder NL-Alert.</translation>
    </message>
    <message>
        <source>A broadcast expires by itself.</source>
        <translation>Een uitzending verloopt vanzelf.</translation>
    </message>
    <message>
        <source>a quotation mark is never closed.</source>
        <translation>een aanhalingsteken wordt niet gesloten.</translation>
    </message>
    <message>
        <source>there are more cells than the header has columns.</source>
        <translation>er zijn meer cellen dan de kop kolommen heeft.</translation>
    </message>
    <message>
        <source>This site is also used live. Only an administrator in live mode can change its map and settings.</source>
        <translation>Deze locatie wordt ook live gebruikt. Alleen een beheerder in de live-modus kan de kaart en de instellingen wijzigen.</translation>
    </message>
    <message>
        <source>Another import is under way.</source>
        <translation>Er loopt al een import.</translation>
    </message>
    <message>
        <source>A saved area needs a name and a shape.</source>
        <translation>Een bewaard gebied heeft een naam en een vorm nodig.</translation>
    </message>
    <message>
        <source>There is already an area called “%1”.</source>
        <translation>Er is al een gebied dat “%1” heet.</translation>
    </message>
    <message>
        <source>“%1” is not a web address.</source>
        <translation>“%1” is geen webadres.</translation>
    </message>
    <message>
        <source>the address needs {z}, {x} and {y}.</source>
        <translation>in het adres horen {z}, {x} en {y}.</translation>
    </message>
    <message>
        <source>address</source>
        <translation>adres</translation>
    </message>
    <message>
        <source>it has no polygon.</source>
        <translation>er zit geen vlak in.</translation>
    </message>
    <message>
        <source>The answer cannot be understood.</source>
        <translation>Het antwoord is onbegrijpelijk.</translation>
    </message>
    <message>
        <source>street</source>
        <translation>straat</translation>
    </message>
    <message>
        <source>postcode</source>
        <translation>postcode</translation>
    </message>
    <message>
        <source>the layer is not complete: nothing covers %1.</source>
        <translation>de laag is niet volledig: %1 ontbreekt.</translation>
    </message>
    <message>
        <source>“%1” is not a code of this layer.</source>
        <translation>“%1” is geen code van deze laag.</translation>
    </message>
    <message>
        <source>the districts have %1 inhabitants in all, which cannot be the whole country.</source>
        <translation>de wijken hebben samen %1 inwoners; dat kan niet het hele land zijn.</translation>
    </message>
    <message>
        <source>part of %1</source>
        <translation>een deel van %1</translation>
    </message>
    <message>
        <source>it is unknown in which safety region %1 lies. Import the regions with it.</source>
        <translation>het is onbekend in welke veiligheidsregio %1 ligt. Importeer de regio’s erbij.</translation>
    </message>
    <message>
        <source>Joining municipalities into regions</source>
        <translation>Gemeenten samenvoegen tot regio’s</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 lezen</translation>
    </message>
    <message>
        <source>Checking: %1</source>
        <translation>Controleren: %1</translation>
    </message>
    <message>
        <source>its projection cannot be converted.</source>
        <translation>de projectie kan niet worden omgerekend.</translation>
    </message>
    <message>
        <source>a %1 cannot be used.</source>
        <translation>een %1 is niet bruikbaar.</translation>
    </message>
    <message>
        <source>“%1” is not a shape in WKT.</source>
        <translation>“%1” is geen vorm in WKT.</translation>
    </message>
    <message>
        <source>The server keeps giving the same pages.</source>
        <translation>De server blijft dezelfde pagina’s geven.</translation>
    </message>
    <message>
        <source>The server gave %1 features, and that is not all.</source>
        <translation>De server gaf %1 objecten, en dat is niet alles.</translation>
    </message>
    <message>
        <source>The answer is empty or cut off.</source>
        <translation>Het antwoord is leeg of afgebroken.</translation>
    </message>
    <message>
        <source>Downloading: %1</source>
        <translation>Downloaden: %1</translation>
    </message>
    <message>
        <source>%1 could not be downloaded from %2: %3</source>
        <translation>%1 kon niet worden gedownload van %2: %3</translation>
    </message>
    <message>
        <source>it has no shape.</source>
        <translation>de vorm ontbreekt.</translation>
    </message>
    <message>
        <source>it has no name.</source>
        <translation>de naam ontbreekt.</translation>
    </message>
    <message>
        <source>Safety regions</source>
        <translation>Veiligheidsregio’s</translation>
    </message>
    <message>
        <source>Municipalities</source>
        <translation>Gemeenten</translation>
    </message>
    <message>
        <source>Districts and inhabitants</source>
        <translation>Wijken en inwoners</translation>
    </message>
    <message>
        <source>Postcodes</source>
        <translation>Postcodes</translation>
    </message>
    <message>
        <source>Motorways</source>
        <translation>Snelwegen</translation>
    </message>
    <message>
        <source>Railways</source>
        <translation>Spoorlijnen</translation>
    </message>
    <message>
        <source>Masts</source>
        <translation>Masten</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Adressen</translation>
    </message>
    <message>
        <source>Municipalities by region</source>
        <translation>Gemeenten per regio</translation>
    </message>
    <message>
        <source>feature %1: %2</source>
        <translation>object %1: %2</translation>
    </message>
    <message>
        <source>“%1” is not a position in the Netherlands.</source>
        <translation>“%1” is geen positie in Nederland.</translation>
    </message>
    <message>
        <source>%1: this is not an MBTiles or GeoPackage file with image tiles.</source>
        <translation>%1: dit is geen MBTiles- of GeoPackage-bestand met beeldtegels.</translation>
    </message>
    <message>
        <source>%1: this is not a map file that Baken can read. Use GeoJSON, GeoPackage, Shapefile, KML or GML.</source>
        <translation>%1: dit is geen kaartbestand dat Baken kan lezen. Gebruik GeoJSON, GeoPackage, Shapefile, KML of GML.</translation>
    </message>
    <message>
        <source>The answer is too large.</source>
        <translation>Het antwoord is te groot.</translation>
    </message>
    <message>
        <source>No answer in time.</source>
        <translation>Geen antwoord binnen de tijd.</translation>
    </message>
    <message>
        <source>Cannot listen on %1, port %2: %3</source>
        <translation>Kan niet luisteren op %1, poort %2: %3</translation>
    </message>
    <message>
        <source>Map installed</source>
        <translation>Kaart geïnstalleerd</translation>
    </message>
    <message>
        <source>Area saved</source>
        <translation>Gebied bewaard</translation>
    </message>
    <message>
        <source>Saved area removed</source>
        <translation>Bewaard gebied verwijderd</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Beheer</translation>
    </message>
    <message>
        <source>The map is installed.</source>
        <translation>De kaart is geïnstalleerd.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Lagen</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Laag</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Aantal</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jaar</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Bron</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Bestanden importeren…</translation>
    </message>
    <message>
        <source>Import map files</source>
        <translation>Kaartbestanden importeren</translation>
    </message>
    <message>
        <source>Map files</source>
        <translation>Kaartbestanden</translation>
    </message>
    <message>
        <source>Baken is using the practice map, whose borders are approximate. Live mode needs the official map.</source>
        <translation>Baken gebruikt de oefenkaart, met grenzen bij benadering. Voor de live-modus is de officiële kaart nodig.</translation>
    </message>
    <message>
        <source>The borders are official. Without districts, the number of inhabitants is a rough estimate.</source>
        <translation>De grenzen zijn officieel. Zonder wijken is het aantal inwoners een ruwe schatting.</translation>
    </message>
    <message>
        <source>Authority, the rule for small areas and the number of inhabitants follow the official map.</source>
        <translation>De bevoegdheid, de regel voor kleine gebieden en het aantal inwoners volgen de officiële kaart.</translation>
    </message>
    <message>
        <source>not installed</source>
        <translation>niet geïnstalleerd</translation>
    </message>
    <message>
        <source>Not now; it stays under Manage</source>
        <translation>Niet nu; het blijft onder Beheer staan</translation>
    </message>
    <message>
        <source>north</source>
        <translation>noorden</translation>
    </message>
    <message>
        <source>north-east</source>
        <translation>noordoosten</translation>
    </message>
    <message>
        <source>east</source>
        <translation>oosten</translation>
    </message>
    <message>
        <source>south-east</source>
        <translation>zuidoosten</translation>
    </message>
    <message>
        <source>south</source>
        <translation>zuiden</translation>
    </message>
    <message>
        <source>south-west</source>
        <translation>zuidwesten</translation>
    </message>
    <message>
        <source>west</source>
        <translation>westen</translation>
    </message>
    <message>
        <source>north-west</source>
        <translation>noordwesten</translation>
    </message>
    <message>
        <source>Radius round a spot</source>
        <translation>Straal rond een plek</translation>
    </message>
    <message>
        <source>Add to the area</source>
        <translation>Aan het gebied toevoegen</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Straal</translation>
    </message>
    <message>
        <source>Smoke plume</source>
        <translation>Rookpluim</translation>
    </message>
    <message>
        <source>Wind from the</source>
        <translation>Wind uit het</translation>
    </message>
    <message>
        <source>In degrees</source>
        <translation>In graden</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Lengte</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Spreiding</translation>
    </message>
    <message>
        <source>The smoke goes to the %1.</source>
        <translation>De rook gaat naar het %1.</translation>
    </message>
    <message>
        <source>Add a margin</source>
        <translation>Marge toevoegen</translation>
    </message>
    <message>
        <source>Near the edge of an area, a phone can miss the message. The policy advises some margin.</source>
        <translation>Aan de rand van een gebied kan een telefoon het bericht missen. Het beleid raadt enige marge aan.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>Pick municipalities</source>
        <translation>Gemeenten aanwijzen</translation>
    </message>
    <message>
        <source>Pick districts</source>
        <translation>Wijken aanwijzen</translation>
    </message>
    <message>
        <source>Pick safety regions</source>
        <translation>Veiligheidsregio’s aanwijzen</translation>
    </message>
    <message>
        <source>Radius round a spot…</source>
        <translation>Straal rond een plek…</translation>
    </message>
    <message>
        <source>Click the middle of the circle.</source>
        <translation>Klik het midden van de cirkel.</translation>
    </message>
    <message>
        <source>Click the source of the smoke.</source>
        <translation>Klik de bron van de rook.</translation>
    </message>
    <message>
        <source>Add a margin…</source>
        <translation>Marge toevoegen…</translation>
    </message>
    <message>
        <source>Saved areas…</source>
        <translation>Bewaarde gebieden…</translation>
    </message>
    <message>
        <source>Save this area…</source>
        <translation>Dit gebied bewaren…</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Bestand openen…</translation>
    </message>
    <message>
        <source>Open an area</source>
        <translation>Een gebied openen</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Gebieden</translation>
    </message>
    <message>
        <source>Export the area…</source>
        <translation>Gebied exporteren…</translation>
    </message>
    <message>
        <source>Export the area</source>
        <translation>Gebied exporteren</translation>
    </message>
    <message>
        <source>Clear the area</source>
        <translation>Gebied wissen</translation>
    </message>
    <message>
        <source>a click adds one, and a second click takes it out.</source>
        <translation>een klik voegt toe, een tweede klik haalt weg.</translation>
    </message>
    <message>
        <source>Take the whole of %1</source>
        <translation>Heel %1 nemen</translation>
    </message>
    <message>
        <source>Take the municipality of %1</source>
        <translation>De gemeente %1 nemen</translation>
    </message>
    <message>
        <source>Pick districts (needs the official map)</source>
        <translation>Wijken aanwijzen (officiële kaart nodig)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Opgeslagen als %1.</translation>
    </message>
    <message>
        <source>More ways to an area</source>
        <translation>Meer manieren om een gebied te kiezen</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Meer</translation>
    </message>
    <message>
        <source>geofence +%1%</source>
        <translation>geofence +%1%</translation>
    </message>
    <message>
        <source>Saved areas</source>
        <translation>Bewaarde gebieden</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Zoeken</translation>
    </message>
    <message>
        <source>Remove from the list…</source>
        <translation>Uit de lijst verwijderen…</translation>
    </message>
    <message>
        <source>None yet. Draw an area and choose More, Save this area.</source>
        <translation>Nog geen. Teken een gebied en kies Meer, Dit gebied bewaren.</translation>
    </message>
    <message>
        <source>Remove this saved area?</source>
        <translation>Dit bewaarde gebied verwijderen?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Save this area</source>
        <translation>Dit gebied bewaren</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Everyone in your control room can then take it in one step.</source>
        <translation>Iedereen in uw meldkamer kan het dan in één stap gebruiken.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Naam</translation>
    </message>
    <message>
        <source>The area is saved.</source>
        <translation>Het gebied is bewaard.</translation>
    </message>
    <message>
        <source>Streets: %1</source>
        <translation>Straten: %1</translation>
    </message>
    <message>
        <source>No street map; showing the offline map.</source>
        <translation>Geen stratenkaart; u ziet de offline kaart.</translation>
    </message>
    <message>
        <source>Looking for addresses…</source>
        <translation>Adressen zoeken…</translation>
    </message>
    <message>
        <source>Addresses cannot be looked up now.</source>
        <translation>Adressen kunnen nu niet worden opgezocht.</translation>
    </message>
    <message>
        <source>Street map</source>
        <translation>Stratenkaart</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle bestanden</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>uitgeschakeld</translation>
    </message>
    <message>
        <source>asks consent to send</source>
        <translation>vraagt instemming om uit te zenden</translation>
    </message>
    <message>
        <source>active</source>
        <translation>actief</translation>
    </message>
    <message>
        <source>The references to earlier messages are missing or wrong.</source>
        <translation>De verwijzingen naar eerdere berichten ontbreken of kloppen niet.</translation>
    </message>
    <message>
        <source>The message has expired.</source>
        <translation>Het bericht is verlopen.</translation>
    </message>
    <message>
        <source>This identifier was used before for another message.</source>
        <translation>Dit kenmerk is eerder voor een ander bericht gebruikt.</translation>
    </message>
    <message>
        <source>Cells that refused: %1 (cause %2).</source>
        <translation>Cellen die weigerden: %1 (oorzaak %2).</translation>
    </message>
    <message>
        <source>No cell in the table serves this area.</source>
        <translation>Geen cel uit de tabel bedient dit gebied.</translation>
    </message>
    <message>
        <source>a cell needs a position, and whole numbers up to 65535 for lac, ci and range_m.</source>
        <translation>een cel heeft een positie nodig, en gehele getallen tot 65535 voor lac, ci en range_m.</translation>
    </message>
    <message>
        <source>%1: a cell table has 1 to %2 cells.</source>
        <translation>%1: een celtabel heeft 1 tot %2 cellen.</translation>
    </message>
    <message>
        <source>%1: anyone can change this plug-in, so it is not loaded.</source>
        <translation>%1: iedereen kan deze plug-in wijzigen, dus wordt hij niet geladen.</translation>
    </message>
    <message>
        <source>%1: this is not a back-end plug-in for Baken (%2).</source>
        <translation>%1: dit is geen koppelingsplug-in voor Baken (%2).</translation>
    </message>
    <message>
        <source>The plug-in failed.</source>
        <translation>De plug-in geeft een fout.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Er is te weinig geheugen.</translation>
    </message>
    <message>
        <source>%1: others can read this secret. Make it private with: chmod 600</source>
        <translation>%1: anderen kunnen dit geheim lezen. Scherm het af met: chmod 600</translation>
    </message>
    <message>
        <source>this is not a backup of Baken.</source>
        <translation>dit is geen back-up van Baken.</translation>
    </message>
    <message>
        <source>%1 exists already. Choose another name.</source>
        <translation>%1 bestaat al. Kies een andere naam.</translation>
    </message>
    <message>
        <source>%1 is in use. Close the console and stop the dispatcher first.</source>
        <translation>%1 is in gebruik. Sluit eerst de console en stop de dispatcher.</translation>
    </message>
    <message>
        <source>Live mode cannot send until an administrator has finished its set-up.</source>
        <translation>De live-modus kan pas uitzenden als een beheerder de inrichting heeft afgerond.</translation>
    </message>
    <message>
        <source>An account needs a full name.</source>
        <translation>Een account heeft een volledige naam nodig.</translation>
    </message>
    <message>
        <source>A user name has 2 to 40 letters, digits, full stops or dashes.</source>
        <translation>Een gebruikersnaam heeft 2 tot 40 letters, cijfers, punten of streepjes.</translation>
    </message>
    <message>
        <source>There is already an account “%1”.</source>
        <translation>Er is al een account “%1”.</translation>
    </message>
    <message>
        <source>This site has an administrator already.</source>
        <translation>Er is hier al een beheerder.</translation>
    </message>
    <message>
        <source>Only another administrator can consent, and only to what was asked.</source>
        <translation>Alleen een andere beheerder kan instemmen, en alleen met wat is gevraagd.</translation>
    </message>
    <message>
        <source>A mandate needs its holder, their function, and the authority that gives it.</source>
        <translation>Bij een mandaat horen de gemandateerde, diens functie en het gezag dat het verleent.</translation>
    </message>
    <message>
        <source>A mandate needs a first day, and cannot end before it.</source>
        <translation>Een mandaat heeft een eerste dag nodig, en kan niet daarvoor eindigen.</translation>
    </message>
    <message>
        <source>There is no mandate “%1”.</source>
        <translation>Er is geen mandaat “%1”.</translation>
    </message>
    <message>
        <source>First administrator</source>
        <translation>Eerste beheerder</translation>
    </message>
    <message>
        <source>Official map</source>
        <translation>Officiële kaart</translation>
    </message>
    <message>
        <source>Approved numbers and links</source>
        <translation>Goedgekeurde nummers en links</translation>
    </message>
    <message>
        <source>Back ends and link test</source>
        <translation>Koppelingen en verbindingstest</translation>
    </message>
    <message>
        <source>expected an address that starts with https:// and holds no password.</source>
        <translation>hier hoort een adres dat met https:// begint en geen wachtwoord bevat.</translation>
    </message>
    <message>
        <source>this is required.</source>
        <translation>dit is verplicht.</translation>
    </message>
    <message>
        <source>each back end needs a name of its own, in small letters, digits and dashes.</source>
        <translation>elke koppeling heeft een eigen naam nodig, in kleine letters, cijfers en streepjes.</translation>
    </message>
    <message>
        <source>Call the MMC: %1 (%2).</source>
        <translation>Bel het MMC: %1 (%2).</translation>
    </message>
    <message>
        <source>These steps of the set-up are still open: %1.</source>
        <translation>Deze stappen van de inrichting staan nog open: %1.</translation>
    </message>
    <message>
        <source>Too many failed attempts. Try again in %1.</source>
        <translation>Te veel mislukte pogingen. Probeer het over %1 opnieuw.</translation>
    </message>
    <message>
        <source>The user name, password or code is not right.</source>
        <translation>De gebruikersnaam, het wachtwoord of de code klopt niet.</translation>
    </message>
    <message>
        <source>Choose a password of at least %1 characters that is hard to guess.</source>
        <translation>Kies een wachtwoord van minstens %1 tekens dat moeilijk te raden is.</translation>
    </message>
    <message>
        <source>The current password is not right.</source>
        <translation>Het huidige wachtwoord klopt niet.</translation>
    </message>
    <message>
        <source>To change your own password you need the current one.</source>
        <translation>Om uw eigen wachtwoord te wijzigen hebt u het huidige nodig.</translation>
    </message>
    <message>
        <source>That code is not right. Check the time on your telephone.</source>
        <translation>Die code klopt niet. Controleer de tijd op uw telefoon.</translation>
    </message>
    <message>
        <source>You have a one-time code already. An administrator can remove it by resetting your password.</source>
        <translation>U hebt al een eenmalige code. Een beheerder kan die verwijderen door uw wachtwoord opnieuw in te stellen.</translation>
    </message>
    <message>
        <source>%1: expected a certificate in PEM.</source>
        <translation>%1: hier hoort een certificaat in PEM.</translation>
    </message>
    <message>
        <source>%1: expected a private key in PEM, without a passphrase.</source>
        <translation>%1: hier hoort een privésleutel in PEM, zonder wachtzin.</translation>
    </message>
    <message>
        <source>Signed in</source>
        <translation>Ingelogd</translation>
    </message>
    <message>
        <source>Sign-in failed</source>
        <translation>Inloggen mislukt</translation>
    </message>
    <message>
        <source>Screen locked</source>
        <translation>Scherm vergrendeld</translation>
    </message>
    <message>
        <source>Password changed</source>
        <translation>Wachtwoord gewijzigd</translation>
    </message>
    <message>
        <source>One-time code set</source>
        <translation>Eenmalige code ingesteld</translation>
    </message>
    <message>
        <source>Account changed</source>
        <translation>Account gewijzigd</translation>
    </message>
    <message>
        <source>Mandate given</source>
        <translation>Mandaat verleend</translation>
    </message>
    <message>
        <source>Mandate ended</source>
        <translation>Mandaat beëindigd</translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation>Instellingen gewijzigd</translation>
    </message>
    <message>
        <source>Set-up step confirmed</source>
        <translation>Inrichtingsstap bevestigd</translation>
    </message>
    <message>
        <source>Gone live</source>
        <translation>Live gegaan</translation>
    </message>
    <message>
        <source>Backup restored</source>
        <translation>Back-up teruggezet</translation>
    </message>
    <message>
        <source>The log was altered. The first bad entry is number %1.</source>
        <translation>Het logboek is gewijzigd. De eerste foute regel is nummer %1.</translation>
    </message>
    <message>
        <source>The log is intact. Entries: %1. Last hash: %2</source>
        <translation>Het logboek is intact. Regels: %1. Laatste hash: %2</translation>
    </message>
    <message>
        <source>Checking the log</source>
        <translation>Logboek controleren</translation>
    </message>
    <message>
        <source>Reading the log</source>
        <translation>Logboek lezen</translation>
    </message>
    <message>
        <source>%1 is being restored.</source>
        <translation>%1 wordt teruggezet.</translation>
    </message>
    <message>
        <source>This is not well-formed XML.</source>
        <translation>Dit is geen correcte XML.</translation>
    </message>
    <message>
        <source>expected an RSA key without a passphrase and its own certificate, both in PEM.</source>
        <translation>hier horen een RSA-sleutel zonder wachtzin en het bijbehorende certificaat, beide in PEM.</translation>
    </message>
    <message>
        <source>The message cannot be signed.</source>
        <translation>Het bericht kan niet worden ondertekend.</translation>
    </message>
    <message>
        <source>The signature is missing or wrong.</source>
        <translation>De handtekening ontbreekt of klopt niet.</translation>
    </message>
    <message>
        <source>The message is not valid by the schema: %1</source>
        <translation>Het bericht voldoet niet aan het schema: %1</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Gebruikersnaam</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Wachtwoord</translation>
    </message>
    <message>
        <source>Code from the app</source>
        <translation>Code uit de app</translation>
    </message>
    <message>
        <source>Code, if you have one</source>
        <translation>Code, als u die hebt</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nieuw wachtwoord</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Nog een keer</translation>
    </message>
    <message>
        <source>At least %1 characters</source>
        <translation>Minstens %1 tekens</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>De twee wachtwoorden verschillen.</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Uw wachtwoord wijzigen</translation>
    </message>
    <message>
        <source>Current password</source>
        <translation>Huidig wachtwoord</translation>
    </message>
    <message>
        <source>Sign in with a one-time code</source>
        <translation>Inloggen met een eenmalige code</translation>
    </message>
    <message>
        <source>Scan this with an authenticator app, or type the key into it. From then on you need its code to sign in.</source>
        <translation>Scan dit met een authenticator-app, of typ de sleutel daarin over. Voortaan hebt u de code uit de app nodig om in te loggen.</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>QR-code</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Inloggen</translation>
    </message>
    <message>
        <source>Add the first administrator…</source>
        <translation>Eerste beheerder toevoegen…</translation>
    </message>
    <message>
        <source>Sign in to write, approve or send.</source>
        <translation>Log in om te schrijven, goed te keuren of uit te zenden.</translation>
    </message>
    <message>
        <source>Locked. Alerts stay on air, and your draft is kept.</source>
        <translation>Vergrendeld. Berichten blijven in de lucht en uw concept is bewaard.</translation>
    </message>
    <message>
        <source>Live mode is not set up yet. It has no demo accounts: begin with an administrator.</source>
        <translation>De live-modus is nog niet ingericht. Er zijn geen demo-accounts: begin met een beheerder.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Toevoegen</translation>
    </message>
    <message>
        <source>An administrator manages accounts, mandates, the map and the links. The role gives no right to send.</source>
        <translation>Een beheerder beheert accounts, mandaten, de kaart en de koppelingen. De rol geeft geen recht om uit te zenden.</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>Volledige naam</translation>
    </message>
    <message>
        <source>Open live mode</source>
        <translation>Live-modus openen</translation>
    </message>
    <message>
        <source>Live mode has its own accounts, alerts and log, and shares only the map and the settings with training. The first time, it guides you through its set-up. It sends nothing until that is complete.</source>
        <translation>De live-modus heeft eigen accounts, berichten en een eigen logboek, en deelt alleen de kaart en de instellingen met de oefenmodus. De eerste keer wordt u door de inrichting geleid. Tot die af is, wordt er niets uitgezonden.</translation>
    </message>
    <message>
        <source>Going live</source>
        <translation>Live gaan</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>Gebruikers</translation>
    </message>
    <message>
        <source>Mandates</source>
        <translation>Mandaten</translation>
    </message>
    <message>
        <source>Back ends</source>
        <translation>Koppelingen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Instellingen</translation>
    </message>
    <message>
        <source>https://… first the primary, then the standby</source>
        <translation>https://… eerst het primaire adres, dan de reserve</translation>
    </message>
    <message>
        <source>Authority of the server</source>
        <translation>CA van de server</translation>
    </message>
    <message>
        <source>Our certificate</source>
        <translation>Ons certificaat</translation>
    </message>
    <message>
        <source>Its private key</source>
        <translation>De privésleutel daarvan</translation>
    </message>
    <message>
        <source>Signing certificate</source>
        <translation>Ondertekeningscertificaat</translation>
    </message>
    <message>
        <source>Signing key</source>
        <translation>Ondertekeningssleutel</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Cell table</source>
        <translation>Celtabel</translation>
    </message>
    <message>
        <source>Plug-in file</source>
        <translation>Plug-inbestand</translation>
    </message>
    <message>
        <source>New back end</source>
        <translation>Nieuwe koppeling</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Soort</translation>
    </message>
    <message>
        <source>CAP over HTTPS</source>
        <translation>CAP via HTTPS</translation>
    </message>
    <message>
        <source>CBSP, for a test network</source>
        <translation>CBSP, voor een testnetwerk</translation>
    </message>
    <message>
        <source>A vendor&apos;s plug-in</source>
        <translation>Plug-in van een leverancier</translation>
    </message>
    <message>
        <source>The settings name no back end.</source>
        <translation>In de instellingen staat geen koppeling.</translation>
    </message>
    <message>
        <source>Every link works.</source>
        <translation>Alle verbindingen werken.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Last test</source>
        <translation>Laatste test</translation>
    </message>
    <message>
        <source>Add a back end…</source>
        <translation>Koppeling toevoegen…</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Functie</translation>
    </message>
    <message>
        <source>On behalf of</source>
        <translation>Namens</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Vanaf</translation>
    </message>
    <message>
        <source>Up to and including</source>
        <translation>Tot en met</translation>
    </message>
    <message>
        <source>Only someone with a mandate that holds can approve, at the console or by telephone.</source>
        <translation>Alleen wie een geldig mandaat heeft, kan goedkeuren: aan de console of per telefoon.</translation>
    </message>
    <message>
        <source>Add a mandate…</source>
        <translation>Mandaat toevoegen…</translation>
    </message>
    <message>
        <source>Decision as PDF…</source>
        <translation>Besluit als pdf…</translation>
    </message>
    <message>
        <source>End…</source>
        <translation>Beëindigen…</translation>
    </message>
    <message>
        <source>New mandate</source>
        <translation>Nieuw mandaat</translation>
    </message>
    <message>
        <source>Someone without an account, by telephone</source>
        <translation>Iemand zonder account, per telefoon</translation>
    </message>
    <message>
        <source>Their name</source>
        <translation>Diens naam</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Getekend door</translation>
    </message>
    <message>
        <source>The name of the mayor or chair</source>
        <translation>De naam van de burgemeester of voorzitter</translation>
    </message>
    <message>
        <source>Safety region</source>
        <translation>Veiligheidsregio</translation>
    </message>
    <message>
        <source>Chapter of the crisis plan</source>
        <translation>Hoofdstuk van het crisisplan</translation>
    </message>
    <message>
        <source>End this mandate?</source>
        <translation>Dit mandaat beëindigen?</translation>
    </message>
    <message>
        <source>%1 can then no longer approve under it.</source>
        <translation>%1 kan er dan niet meer mee goedkeuren.</translation>
    </message>
    <message>
        <source>End it now</source>
        <translation>Nu beëindigen</translation>
    </message>
    <message>
        <source>Mandate decision</source>
        <translation>Mandaatbesluit</translation>
    </message>
    <message>
        <source>draws and writes</source>
        <translation>tekent en schrijft</translation>
    </message>
    <message>
        <source>approves, under a mandate</source>
        <translation>keurt goed, met een mandaat</translation>
    </message>
    <message>
        <source>checks, sends and stops</source>
        <translation>controleert, zendt uit en stopt</translation>
    </message>
    <message>
        <source>May sign in</source>
        <translation>Mag inloggen</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>An alert takes a drafter, a sender, and a decider who did not write it. One person can hold several roles.</source>
        <translation>Voor een bericht zijn een opsteller en een uitzender nodig, en een beslisser die het niet schreef. Eén persoon kan meer rollen hebben.</translation>
    </message>
    <message>
        <source>Add a user…</source>
        <translation>Gebruiker toevoegen…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Wijzigen…</translation>
    </message>
    <message>
        <source>Reset password…</source>
        <translation>Nieuw wachtwoord geven…</translation>
    </message>
    <message>
        <source>New user</source>
        <translation>Nieuwe gebruiker</translation>
    </message>
    <message>
        <source>You get the right to send once another administrator consents.</source>
        <translation>U krijgt het uitzendrecht zodra een andere beheerder instemt.</translation>
    </message>
    <message>
        <source>New password for %1</source>
        <translation>Nieuw wachtwoord voor %1</translation>
    </message>
    <message>
        <source>This also removes their one-time code. Ask them to change the password once they have signed in.</source>
        <translation>Dit verwijdert ook de eenmalige code. Vraag de gebruiker het wachtwoord na het inloggen te wijzigen.</translation>
    </message>
    <message>
        <source>Check and save</source>
        <translation>Controleren en opslaan</translation>
    </message>
    <message>
        <source>Make a backup…</source>
        <translation>Back-up maken…</translation>
    </message>
    <message>
        <source>The settings are saved and in force.</source>
        <translation>De instellingen zijn opgeslagen en van kracht.</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Back-up</translation>
    </message>
    <message>
        <source>Go live</source>
        <translation>Live gaan</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Kiezen…</translation>
    </message>
    <message>
        <source>Review…</source>
        <translation>Nakijken…</translation>
    </message>
    <message>
        <source>Add drafters, deciders and senders too, and give the deciders a mandate.</source>
        <translation>Voeg ook opstellers, beslissers en uitzenders toe, en geef de beslissers een mandaat.</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>Nog te doen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Klaar</translation>
    </message>
    <message>
        <source>This site is live.</source>
        <translation>Deze installatie is live.</translation>
    </message>
    <message>
        <source>Take these steps, then choose Go live. From then on, an alert goes to the real back ends.</source>
        <translation>Zet deze stappen en kies dan Live gaan. Vanaf dan gaat een bericht naar de echte koppelingen.</translation>
    </message>
    <message>
        <source>This control room</source>
        <translation>Deze meldkamer</translation>
    </message>
    <message>
        <source>Buddy control room</source>
        <translation>Buddymeldkamer</translation>
    </message>
    <message>
        <source>Its telephone number</source>
        <translation>Telefoonnummer daarvan</translation>
    </message>
    <message>
        <source>These are right</source>
        <translation>Deze kloppen</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Nummers</translation>
    </message>
    <message>
        <source>Websites</source>
        <translation>Websites</translation>
    </message>
    <message>
        <source>Only an administrator can change this.</source>
        <translation>Alleen een beheerder kan dit wijzigen.</translation>
    </message>
    <message>
        <source>A decider signs here…</source>
        <translation>Beslisser tekent hier…</translation>
    </message>
    <message>
        <source>Approve at this seat</source>
        <translation>Goedkeuren op deze plek</translation>
    </message>
    <message>
        <source>The decider signs for this alert only. %1 stays signed in.</source>
        <translation>De beslisser tekent alleen voor dit bericht. %1 blijft ingelogd.</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>Controleren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporteren…</translation>
    </message>
    <message>
        <source>Export the log</source>
        <translation>Logboek exporteren</translation>
    </message>
    <message>
        <source>only “%1”</source>
        <translation>alleen “%1”</translation>
    </message>
    <message>
        <source>Writing the PDF</source>
        <translation>Pdf schrijven</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>nobody is signed in</source>
        <translation>niemand is ingelogd</translation>
    </message>
    <message>
        <source>Links partly down</source>
        <translation>Verbinding deels gestoord</translation>
    </message>
    <message>
        <source>Lock, or switch user</source>
        <translation>Vergrendelen of van gebruiker wisselen</translation>
    </message>
    <message>
        <source>Change your password…</source>
        <translation>Uw wachtwoord wijzigen…</translation>
    </message>
    <message>
        <source>Set up a one-time code…</source>
        <translation>Eenmalige code instellen…</translation>
    </message>
    <message>
        <source>Open training mode</source>
        <translation>Oefenmodus openen</translation>
    </message>
    <message>
        <source>Not everything has been delivered</source>
        <translation>Niet alles is afgeleverd</translation>
    </message>
    <message>
        <source>If you close now, this waits until a console or “bakenctl dispatch” runs again, or until it expires.</source>
        <translation>Als u nu afsluit, blijft dit wachten tot er weer een console of “bakenctl dispatch” draait, of tot het verloopt.</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>Toch afsluiten</translation>
    </message>
    <message>
        <source>What are you going to do?</source>
        <translation>Wat gaat u doen?</translation>
    </message>
    <message>
        <source>Warn the public. Alerts go to the real back ends.</source>
        <translation>Het publiek waarschuwen. Berichten gaan naar de echte koppelingen.</translation>
    </message>
    <message>
        <source>Practise. Alerts go to the simulator only.</source>
        <translation>Oefenen. Berichten gaan alleen naar de simulator.</translation>
    </message>
    <message>
        <source>expected CODE=TEXT.</source>
        <translation>hier hoort CODE=TEKST.</translation>
    </message>
    <message>
        <source>Nothing was sent. Add --yes to send this.</source>
        <translation>Er is niets uitgezonden. Voeg --yes toe om dit uit te zenden.</translation>
    </message>
    <message>
        <source>Restored. What was there before is in %1.</source>
        <translation>Teruggezet. Wat er eerst stond, staat nu in %1.</translation>
    </message>
    <message>
        <source>In live mode this needs --user.</source>
        <translation>In de live-modus is hiervoor --user nodig.</translation>
    </message>
    <message>
        <source>expected a date such as 2026-12-31.</source>
        <translation>hier hoort een datum zoals 2026-12-31.</translation>
    </message>
    <message>
        <source>expected an IP address.</source>
        <translation>hier hoort een IP-adres.</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>Luistert op %1</translation>
    </message>
    <message>
        <source>Standard input has no line for: %1</source>
        <translation>De standaardinvoer heeft geen regel voor: %1</translation>
    </message>
    <message>
        <source>This is for the NCC or the MMC to do.</source>
        <translation>Dit is aan het NCC of het MMC.</translation>
    </message>
    <message>
        <source>Fill in: %1.</source>
        <translation>Vul in: %1.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>expected small letters, digits and dashes.</source>
        <translation>verwacht kleine letters, cijfers en streepjes.</translation>
    </message>
    <message>
        <source>“%1” is a text of Baken&apos;s own book, which stays as it is. Make a copy instead.</source>
        <translation>“%1” is een vaste tekst van Baken en blijft zoals hij is. Maak er een kopie van.</translation>
    </message>
    <message>
        <source>this file was made by a newer version of Baken.</source>
        <translation>dit bestand is gemaakt met een nieuwere versie van Baken.</translation>
    </message>
    <message>
        <source>expected a list of at most %1.</source>
        <translation>verwacht een lijst van hoogstens %1.</translation>
    </message>
    <message>
        <source>template %1</source>
        <translation>tekst %1</translation>
    </message>
    <message>
        <source>Only a site&apos;s own templates can be removed.</source>
        <translation>Alleen eigen teksten kunnen worden verwijderd.</translation>
    </message>
    <message>
        <source>There is no such exercise in this mode.</source>
        <translation>Die oefening bestaat niet in deze modus.</translation>
    </message>
    <message>
        <source>Fill in your name, for the training record.</source>
        <translation>Vul uw naam in, voor de oefenregistratie.</translation>
    </message>
    <message>
        <source>There is no procedure “%1”.</source>
        <translation>Er is geen procedure “%1”.</translation>
    </message>
    <message>
        <source>started</source>
        <translation>gestart</translation>
    </message>
    <message>
        <source>This step is marked by itself, when it has happened.</source>
        <translation>Deze stap wordt vanzelf afgevinkt als hij gebeurd is.</translation>
    </message>
    <message>
        <source>open again: %1</source>
        <translation>weer open: %1</translation>
    </message>
    <message>
        <source>closed with %1 of %2 steps done</source>
        <translation>afgerond met %1 van de %2 stappen gedaan</translation>
    </message>
    <message>
        <source>The answers so far call for no new alert.</source>
        <translation>De antwoorden tot nu toe vragen niet om een nieuw bericht.</translation>
    </message>
    <message>
        <source>Fault caught</source>
        <translation>Fout ontdekt</translation>
    </message>
    <message>
        <source>Fault missed</source>
        <translation>Fout gemist</translation>
    </message>
    <message>
        <source>Fault not decided on</source>
        <translation>Over deze fout is niet beslist</translation>
    </message>
    <message>
        <source>Sound draft turned down</source>
        <translation>Goed concept tegengehouden</translation>
    </message>
    <message>
        <source>This procedure belongs to %1.</source>
        <translation>Deze procedure is van %1.</translation>
    </message>
    <message>
        <source>A test message is for the whole country, on the fixed dates.</source>
        <translation>Een testbericht is voor het hele land, op de vaste data.</translation>
    </message>
    <message>
        <source>The test is due on %1 at 12:00. Sending at another time needs a reason.</source>
        <translation>De test is op %1 om 12:00. Uitzenden op een ander moment vraagt een reden.</translation>
    </message>
    <message>
        <source>A test sounds like a real alert, so its text must start with %1.</source>
        <translation>Een test klinkt als een echt alarm; de tekst moet dus beginnen met %1.</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procedure</translation>
    </message>
    <message>
        <source>Template saved</source>
        <translation>Standaardtekst opgeslagen</translation>
    </message>
    <message>
        <source>Template removed</source>
        <translation>Standaardtekst verwijderd</translation>
    </message>
    <message>
        <source>Exercise started</source>
        <translation>Oefening gestart</translation>
    </message>
    <message>
        <source>Exercise ended</source>
        <translation>Oefening beëindigd</translation>
    </message>
    <message>
        <source>record %1 cannot be read</source>
        <translation>gegeven %1 is onleesbaar</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkomst</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Your own texts come first in the book, and pass the same rules as an alert. Prescribed texts and Baken&apos;s own stay as they are; changing one makes a copy.</source>
        <translation>Eigen teksten staan vooraan in het boek en volgen dezelfde regels als een bericht. Voorgeschreven teksten en die van Baken blijven zoals ze zijn; wijzigen maakt een kopie.</translation>
    </message>
    <message>
        <source>Add a text…</source>
        <translation>Tekst toevoegen…</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Geschiedenis…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Verwijderen…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importeren…</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>verwijderd</translation>
    </message>
    <message>
        <source>Its history can bring it back.</source>
        <translation>Via de geschiedenis kunt u de tekst terughalen.</translation>
    </message>
    <message>
        <source>own text, version %1</source>
        <translation>eigen tekst, versie %1</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (kopie)</translation>
    </message>
    <message>
        <source>Remove this text from the book?</source>
        <translation>Deze tekst uit het boek verwijderen?</translation>
    </message>
    <message>
        <source>History of this text</source>
        <translation>Geschiedenis van deze tekst</translation>
    </message>
    <message>
        <source>Bring this version back</source>
        <translation>Deze versie terugzetten</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versies</translation>
    </message>
    <message>
        <source>Templates added or changed: %1.</source>
        <translation>Teksten toegevoegd of gewijzigd: %1.</translation>
    </message>
    <message>
        <source>A text for the message book</source>
        <translation>Een tekst voor het berichtenboek</translation>
    </message>
    <message>
        <source>Search words</source>
        <translation>Zoekwoorden</translation>
    </message>
    <message>
        <source>This is an all-clear</source>
        <translation>Dit is een afmeldbericht</translation>
    </message>
    <message>
        <source>This is for the whole country</source>
        <translation>Dit is voor het hele land</translation>
    </message>
    <message>
        <source>through the NCC</source>
        <translation>via het NCC</translation>
    </message>
    <message>
        <source>Copy for LCMS</source>
        <translation>Kopiëren voor LCMS</translation>
    </message>
    <message>
        <source>Report as PDF…</source>
        <translation>Rapport als PDF…</translation>
    </message>
    <message>
        <source>The text, times and area are on the clipboard.</source>
        <translation>Tekst, tijden en gebied staan op het klembord.</translation>
    </message>
    <message>
        <source>People may have to act at once</source>
        <translation>Mensen moeten misschien direct handelen</translation>
    </message>
    <message>
        <source>There may be a physical threat</source>
        <translation>Er kan een fysieke bedreiging zijn</translation>
    </message>
    <message>
        <source>It may cause great unrest or disruption</source>
        <translation>Het kan grote onrust of ontwrichting geven</translation>
    </message>
    <message>
        <source>Life or health is in direct danger</source>
        <translation>Leven of gezondheid loopt direct gevaar</translation>
    </message>
    <message>
        <source>This is extreme violence</source>
        <translation>Dit is extreem geweld</translation>
    </message>
    <message>
        <source>Is NL-Alert the right means? One of these is enough:</source>
        <translation>Is NL-Alert het juiste middel? Eén hiervan is genoeg:</translation>
    </message>
    <message>
        <source>NL-Alert is not for tracing suspects; Burgernet is.</source>
        <translation>NL-Alert is niet voor opsporing; daarvoor is Burgernet.</translation>
    </message>
    <message>
        <source>Go on as the NCC</source>
        <translation>Verder als NCC</translation>
    </message>
    <message>
        <source>%1 approved it %2 ago, and asks the NCC to send it. That region keeps the lead.</source>
        <translation>%1 heeft dit %2 geleden goedgekeurd en vraagt het NCC om uit te zenden. Die regio houdt de regie.</translation>
    </message>
    <message>
        <source>This is an alert of the %1. Send it only if they ask you to stand in.</source>
        <translation>Dit is een bericht van het %1. Zend het alleen uit als u gevraagd bent om in te vallen.</translation>
    </message>
    <message>
        <source>Prescribed texts: Inzet- en Beleidskader NL-Alert 2025 (Ministry of Justice and Security) and the 112 playbook of 2019.</source>
        <translation>Voorgeschreven teksten: Inzet- en Beleidskader NL-Alert 2025 (ministerie van Justitie en Veiligheid) en het draaiboek 112 uit 2019.</translation>
    </message>
    <message>
        <source>own text</source>
        <translation>eigen tekst</translation>
    </message>
    <message>
        <source>The NCC sends it at the request of %1.</source>
        <translation>Het NCC zendt uit op verzoek van %1.</translation>
    </message>
    <message>
        <source>Decision by %1 at %2.</source>
        <translation>Besluit van %1 op %2.</translation>
    </message>
    <message>
        <source>Back end</source>
        <translation>Koppeling</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Aflevering</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>Pogingen</translation>
    </message>
    <message>
        <source>A back end that accepts a message does not prove that phones received it. The reach is measured apart.</source>
        <translation>Dat een koppeling een bericht aanneemt, bewijst niet dat telefoons het kregen. Het bereik wordt apart gemeten.</translation>
    </message>
    <message>
        <source>after the deadline</source>
        <translation>na de termijn</translation>
    </message>
    <message>
        <source>not done</source>
        <translation>niet gedaan</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Stap</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Vastgelegd</translation>
    </message>
    <message>
        <source>Report of the national test</source>
        <translation>Rapport van het landelijke testbericht</translation>
    </message>
    <message>
        <source>Incident report</source>
        <translation>Incidentrapport</translation>
    </message>
    <message>
        <source>made on %1</source>
        <translation>gemaakt op %1</translation>
    </message>
    <message>
        <source>Red: the area of the latest alert. Grey: those of earlier ones.</source>
        <translation>Rood: het gebied van het laatste bericht. Grijs: dat van eerdere berichten.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Tijdlijn</translation>
    </message>
    <message>
        <source>%1: the NCC sends a national NL-Alert about “%2”, and urges the regions to send none of their own.</source>
        <translation>%1: het NCC zendt een landelijk NL-Alert uit over “%2” en verzoekt de regio&apos;s dringend zelf niets te sturen.</translation>
    </message>
    <message>
        <source>%1 asks the NCC to send “%2”.</source>
        <translation>%1 vraagt het NCC om “%2” uit te zenden.</translation>
    </message>
    <message>
        <source>%1 asks for a national NL-Alert: %2</source>
        <translation>%1 vraagt om een landelijk NL-Alert: %2</translation>
    </message>
    <message>
        <source>The national test is on %1 at 12:00.</source>
        <translation>Het landelijke testbericht is op %1 om 12:00.</translation>
    </message>
    <message>
        <source>%1 sends; %2 is the back-up.</source>
        <translation>%1 zendt uit; %2 is reserve.</translation>
    </message>
    <message>
        <source>Procedures</source>
        <translation>Procedures</translation>
    </message>
    <message>
        <source>To the alert</source>
        <translation>Naar het bericht</translation>
    </message>
    <message>
        <source>Close the procedure</source>
        <translation>Procedure afronden</translation>
    </message>
    <message>
        <source>No procedure is under way.</source>
        <translation>Er loopt geen procedure.</translation>
    </message>
    <message>
        <source>A procedure starts by itself when an alert calls for one. You can also start one on the left, before there is an alert.</source>
        <translation>Een procedure start vanzelf als een bericht erom vraagt. U kunt er links ook een starten voordat er een bericht is.</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>Starten: %1</translation>
    </message>
    <message>
        <source>To your calendar…</source>
        <translation>Naar uw agenda…</translation>
    </message>
    <message>
        <source>National tests</source>
        <translation>Landelijke testberichten</translation>
    </message>
    <message>
        <source>Close this procedure?</source>
        <translation>Deze procedure afronden?</translation>
    </message>
    <message>
        <source>Steps still open: %1. The report will show them as not done.</source>
        <translation>Stappen nog open: %1. Het rapport toont ze als niet gedaan.</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Afgerond</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>Lopend</translation>
    </message>
    <message>
        <source>overdue</source>
        <translation>te laat</translation>
    </message>
    <message>
        <source>Write the alert</source>
        <translation>Bericht opstellen</translation>
    </message>
    <message>
        <source>The deadline of %1 has passed.</source>
        <translation>De termijn van %1 is verstreken.</translation>
    </message>
    <message>
        <source>%1 left, until %2.</source>
        <translation>Nog %1, tot %2.</translation>
    </message>
    <message>
        <source>Text to send: %1</source>
        <translation>Uit te zenden tekst: %1</translation>
    </message>
    <message>
        <source>Sent: %1</source>
        <translation>Uitgezonden: %1</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>uiterlijk %1</translation>
    </message>
    <message>
        <source>if needed</source>
        <translation>zo nodig</translation>
    </message>
    <message>
        <source>Open again: %1</source>
        <translation>Weer openen: %1</translation>
    </message>
    <message>
        <source>Test now</source>
        <translation>Nu testen</translation>
    </message>
    <message>
        <source>To the exercise</source>
        <translation>Naar de oefening</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>Oefenen</translation>
    </message>
    <message>
        <source>not sent</source>
        <translation>niet uitgezonden</translation>
    </message>
    <message>
        <source>Planted faults: %1 caught, %2 missed</source>
        <translation>Ingebouwde fouten: %1 ontdekt, %2 gemist</translation>
    </message>
    <message>
        <source>Debrief: %1</source>
        <translation>Nabespreking: %1</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Gebeurtenissen</translation>
    </message>
    <message>
        <source>Back to the exercises</source>
        <translation>Terug naar de oefeningen</translation>
    </message>
    <message>
        <source>Event at %1</source>
        <translation>Gebeurtenis op %1</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>Volgende gebeurtenis</translation>
    </message>
    <message>
        <source>End and debrief</source>
        <translation>Nabespreken</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Not now; it stays under Practise</source>
        <translation>Niet nu; het blijft onder Oefenen staan</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Hervatten</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauze</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Oefeningen</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Uw naam</translation>
    </message>
    <message>
        <source>Start the exercise</source>
        <translation>Oefening starten</translation>
    </message>
    <message>
        <source>Training record</source>
        <translation>Oefenregistratie</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Vorig jaar</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Laatste</translation>
    </message>
    <message>
        <source>Twice a year</source>
        <translation>Twee keer per jaar</translation>
    </message>
    <message>
        <source>Earlier exercises</source>
        <translation>Eerdere oefeningen</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rol</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Oefening</translation>
    </message>
    <message>
        <source>guided</source>
        <translation>begeleid</translation>
    </message>
    <message>
        <source>you draw the area and write the text</source>
        <translation>u tekent het gebied en schrijft de tekst</translation>
    </message>
    <message>
        <source>you decide on prepared drafts; some hold a fault</source>
        <translation>u beslist over klaargezette concepten; in sommige zit een fout</translation>
    </message>
    <message>
        <source>you check approved alerts, and send or return them</source>
        <translation>u controleert goedgekeurde berichten en zendt ze uit of stuurt ze terug</translation>
    </message>
    <message>
        <source>For the training record</source>
        <translation>Voor de oefenregistratie</translation>
    </message>
    <message>
        <source>Choose your role. Baken plays the other two.</source>
        <translation>Kies uw rol. Baken speelt de andere twee.</translation>
    </message>
    <message>
        <source>Double-click a line, or press Enter, for its debrief.</source>
        <translation>Dubbelklik op een regel, of druk op Enter, voor de nabespreking.</translation>
    </message>
    <message>
        <source>%1 more to go</source>
        <translation>nog %1 te gaan</translation>
    </message>
    <message>
        <source>met</source>
        <translation>voldaan</translation>
    </message>
    <message>
        <source>Ask the NCC</source>
        <translation>Vraag het NCC</translation>
    </message>
    <message>
        <source>expected a year from 2000 to 2999.</source>
        <translation>verwacht een jaar van 2000 tot en met 2999.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Handelingsperspectief</translation>
    </message>
    <message>
        <source>New here? Send your first exercise alert in two minutes.</source>
        <translation>Nieuw hier? Stuur in twee minuten uw eerste oefenbericht.</translation>
    </message>
    <message>
        <source>This belongs to %1.</source>
        <translation>Dit is van %1.</translation>
    </message>
    <message>
        <source>This back end does not take this.</source>
        <translation>Deze koppeling neemt dit niet aan.</translation>
    </message>
    <message>
        <source>This is not an SNPP answer: %1</source>
        <translation>Dit is geen SNPP-antwoord: %1</translation>
    </message>
    <message>
        <source>The paging terminal does not answer.</source>
        <translation>De oproepterminal antwoordt niet.</translation>
    </message>
    <message>
        <source>The terminal refused %1. The others were paged.</source>
        <translation>De terminal weigerde %1. De anderen zijn opgeroepen.</translation>
    </message>
    <message>
        <source>Brigades: %1. KNRM stations: %2.</source>
        <translation>Brigades: %1. KNRM-stations: %2.</translation>
    </message>
    <message>
        <source>There is no unit “%1”.</source>
        <translation>Er is geen eenheid “%1”.</translation>
    </message>
    <message>
        <source>An alarm needs a text, a priority and at least one unit.</source>
        <translation>Een alarmering heeft een tekst, een prioriteit en minstens één eenheid nodig.</translation>
    </message>
    <message>
        <source>%1 has been alarmed already.</source>
        <translation>%1 is al gealarmeerd.</translation>
    </message>
    <message>
        <source>New: %1. Changed: %2. Unchanged: %3. Duplicates: %4. Rejected: %5.</source>
        <translation>Nieuw: %1. Gewijzigd: %2. Ongewijzigd: %3. Dubbel: %4. Afgewezen: %5.</translation>
    </message>
    <message>
        <source>there are no capcodes in it.</source>
        <translation>er staan geen capcodes in.</translation>
    </message>
    <message>
        <source>Capcodes: %1</source>
        <translation>Capcodes: %1</translation>
    </message>
    <message>
        <source>Group %1: %2 members</source>
        <translation>Groep %1: %2 leden</translation>
    </message>
    <message>
        <source>practice unit</source>
        <translation>oefeneenheid</translation>
    </message>
    <message>
        <source>not in the directory</source>
        <translation>niet in de lijst</translation>
    </message>
    <message>
        <source>Units in the roster: %1.</source>
        <translation>Eenheden in het overzicht: %1.</translation>
    </message>
    <message>
        <source>in service</source>
        <translation>in dienst</translation>
    </message>
    <message>
        <source>out of service</source>
        <translation>buiten dienst</translation>
    </message>
    <message>
        <source>Draw or open an area whose outline does not cross itself.</source>
        <translation>Teken of open een gebied waarvan de omtrek zichzelf niet kruist.</translation>
    </message>
    <message>
        <source>A set of the region&apos;s own needs the units that it asks for.</source>
        <translation>Vul bij een eigen verzameling van de regio in welke eenheden nodig zijn.</translation>
    </message>
    <message>
        <source>The period ends before it starts.</source>
        <translation>De periode eindigt voordat ze begint.</translation>
    </message>
    <message>
        <source>An alarm needs an address and at least one unit.</source>
        <translation>Een alarmering heeft een adres en minstens één eenheid nodig.</translation>
    </message>
    <message>
        <source>Unit %1 is not available any more. Look at the proposal again.</source>
        <translation>Eenheid %1 is niet meer beschikbaar. Bekijk het voorstel opnieuw.</translation>
    </message>
    <message>
        <source>This is more than a platoon. Consult the duty officer.</source>
        <translation>Dit is meer dan een peloton. Overleg met de officier van dienst.</translation>
    </message>
    <message>
        <source>A pager would show “%1”. Send that instead.</source>
        <translation>Een pieper zou “%1” tonen. Stuur die tekst.</translation>
    </message>
    <message>
        <source>This site has no back end for pages. An administrator can add one under Manage.</source>
        <translation>Deze locatie heeft geen koppeling voor oproepen. Een beheerder kan er een toevoegen onder Beheer.</translation>
    </message>
    <message>
        <source>This page cannot be withdrawn again.</source>
        <translation>Deze oproep kan niet nog eens worden ingetrokken.</translation>
    </message>
    <message>
        <source>withdrawn before it left</source>
        <translation>ingetrokken voordat hij vertrok</translation>
    </message>
    <message>
        <source>This page needs no decision any more.</source>
        <translation>Over deze oproep hoeft niet meer beslist te worden.</translation>
    </message>
    <message>
        <source>This incident has been closed.</source>
        <translation>Dit incident is afgesloten.</translation>
    </message>
    <message>
        <source>unpacked, the file is larger than the limit of %1 MB.</source>
        <translation>uitgepakt is het bestand groter dan de grens van %1 MB.</translation>
    </message>
    <message>
        <source>this is not a workbook that Baken can read. Save it as XLSX or CSV.</source>
        <translation>dit is geen werkmap die Baken kan lezen. Sla het op als XLSX of CSV.</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>Ingemeld</translation>
    </message>
    <message>
        <source>On scene</source>
        <translation>Ter plaatse</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Afgemeld</translation>
    </message>
    <message>
        <source>Cannot come</source>
        <translation>Kan niet</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded the capcode to “%1”.</source>
        <translation>een spreadsheet heeft de capcode afgerond tot “%1”.</translation>
    </message>
    <message>
        <source>“%1” is not a capcode.</source>
        <translation>“%1” is geen capcode.</translation>
    </message>
    <message>
        <source>%1 is a temporary group slot, not a recipient.</source>
        <translation>%1 is een tijdelijk groepsadres, geen ontvanger.</translation>
    </message>
    <message>
        <source>%1 is outside the ranges of capcodes, 1 to %2 and %3 to %4.</source>
        <translation>%1 ligt buiten de reeksen van capcodes, 1 tot %2 en %3 tot %4.</translation>
    </message>
    <message>
        <source>there are more cells than the list has columns.</source>
        <translation>er zijn meer cellen dan de lijst kolommen heeft.</translation>
    </message>
    <message>
        <source>there are fewer cells than the list has columns.</source>
        <translation>er zijn minder cellen dan de lijst kolommen heeft.</translation>
    </message>
    <message>
        <source>%1 is on line %2 already; “%3” is left out.</source>
        <translation>%1 staat al op regel %2; “%3” wordt overgeslagen.</translation>
    </message>
    <message>
        <source>expected 2 to 8 letters or digits.</source>
        <translation>verwacht 2 tot 8 letters of cijfers.</translation>
    </message>
    <message>
        <source>%1 has the station “%2”, which is not in the list.</source>
        <translation>%1 heeft het station “%2”, dat niet in de lijst staat.</translation>
    </message>
    <message>
        <source>The post is signed in.</source>
        <translation>De post is ingemeld.</translation>
    </message>
    <message>
        <source>The post is not signed in, and it is daylight.</source>
        <translation>De post is niet ingemeld, en het is licht.</translation>
    </message>
    <message>
        <source>At priority 1, brigade and KNRM go together.</source>
        <translation>Bij prio 1 gaan brigade en KNRM samen.</translation>
    </message>
    <message>
        <source>A larger vessel needs a lifeboat.</source>
        <translation>Een groter vaartuig vraagt om een reddingboot.</translation>
    </message>
    <message>
        <source>It is more than 1 km out.</source>
        <translation>Het is meer dan 1 km uit de kust.</translation>
    </message>
    <message>
        <source>No brigade is available nearby.</source>
        <translation>Er is geen brigade in de buurt beschikbaar.</translation>
    </message>
    <message>
        <source>This is on the beach. Pass it to control room %1, which decides whom to alarm.</source>
        <translation>Dit is op het strand. Geef het door aan meldkamer %1; die bepaalt wie gealarmeerd wordt.</translation>
    </message>
    <message>
        <source>The nearest brigade.</source>
        <translation>De dichtstbijzijnde brigade.</translation>
    </message>
    <message>
        <source>The nearest neighbour with a team.</source>
        <translation>De dichtstbijzijnde buurbrigade met een ploeg.</translation>
    </message>
    <message>
        <source>%1 is not signed in, and has no alarmploeg.</source>
        <translation>%1 is niet ingemeld en heeft geen alarmploeg.</translation>
    </message>
    <message>
        <source>The list has no KNRM station near this spot. Page one by hand.</source>
        <translation>De lijst heeft geen KNRM-station bij deze plek. Roep er zelf een op.</translation>
    </message>
    <message>
        <source>%1 has no alarmploeg.</source>
        <translation>%1 heeft geen alarmploeg.</translation>
    </message>
    <message>
        <source>“%1” is not a known class. Did you mean “%2”?</source>
        <translation>“%1” is geen bekende classificatie. Bedoelt u “%2”?</translation>
    </message>
    <message>
        <source>The MAR has one step of scaling up for this; it stands for the larger ones too.</source>
        <translation>De MAR kent hiervoor één stap van opschaling; die geldt ook voor de grotere.</translation>
    </message>
    <message>
        <source>Injured people</source>
        <translation>Gewonden</translation>
    </message>
    <message>
        <source>“%1” is not an object type, such as Wo-03.</source>
        <translation>“%1” is geen objecttype, zoals Wo-03.</translation>
    </message>
    <message>
        <source>The MAR asks nothing extra for %1.</source>
        <translation>De MAR vraagt niets extra&apos;s voor %1.</translation>
    </message>
    <message>
        <source>“%1” is not a need, such as “2 TS, 1 WT”.</source>
        <translation>“%1” is geen inzetbehoefte, zoals “2 TS, 1 WT”.</translation>
    </message>
    <message>
        <source>small</source>
        <translation>klein</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>middel</translation>
    </message>
    <message>
        <source>large</source>
        <translation>groot</translation>
    </message>
    <message>
        <source>very large</source>
        <translation>zeer groot</translation>
    </message>
    <message>
        <source>%1 only counts for %2.</source>
        <translation>%1 telt alleen bij %2.</translation>
    </message>
    <message>
        <source>%1 doubles the need.</source>
        <translation>%1 verdubbelt de inzetbehoefte.</translation>
    </message>
    <message>
        <source>%1: the region has set no need for it.</source>
        <translation>%1: de regio heeft er geen inzetbehoefte voor vastgelegd.</translation>
    </message>
    <message>
        <source>The MAR has no standard need for this. Classify it further, or choose units yourself.</source>
        <translation>De MAR heeft hiervoor geen standaardbehoefte. Classificeer verder, of kies zelf eenheden.</translation>
    </message>
    <message>
        <source>Choose from 1 to %1 recipients.</source>
        <translation>Kies 1 tot %1 ontvangers.</translation>
    </message>
    <message>
        <source>The page has no text.</source>
        <translation>De oproep heeft geen tekst.</translation>
    </message>
    <message>
        <source>The page has %1 characters; a pager takes %2.</source>
        <translation>De oproep heeft %1 tekens; een pieper kan er %2 aan.</translation>
    </message>
    <message>
        <source>“%1” is not a unit&apos;s number of six digits.</source>
        <translation>“%1” is geen roepnummer van zes cijfers.</translation>
    </message>
    <message>
        <source>a TS or SI needs its crew, from 1 to 9.</source>
        <translation>een TS of SI heeft een bezetting nodig, van 1 tot 9.</translation>
    </message>
    <message>
        <source>the nearest that is available</source>
        <translation>de dichtstbijzijnde die beschikbaar is</translation>
    </message>
    <message>
        <source>none is available; ask a neighbouring region</source>
        <translation>er is er geen beschikbaar; vraag een buurregio</translation>
    </message>
    <message>
        <source>the region has none, and the MAR allows that</source>
        <translation>de regio heeft er geen, en de MAR staat dat toe</translation>
    </message>
    <message>
        <source>the region has none; ask a neighbouring region</source>
        <translation>de regio heeft er geen; vraag een buurregio</translation>
    </message>
    <message>
        <source>brings the crew of %1 up to %2</source>
        <translation>vult de bezetting van %1 aan tot %2</translation>
    </message>
    <message>
        <source>there is no column “%1”.</source>
        <translation>er is geen kolom “%1”.</translation>
    </message>
    <message>
        <source>expected a row of headings and 1 to %1 rows under it.</source>
        <translation>verwacht een regel met koppen en daaronder 1 tot %1 regels.</translation>
    </message>
    <message>
        <source>Paged</source>
        <translation>Opgeroepen</translation>
    </message>
    <message>
        <source>Page withdrawn</source>
        <translation>Oproep ingetrokken</translation>
    </message>
    <message>
        <source>Page sent again</source>
        <translation>Oproep opnieuw verstuurd</translation>
    </message>
    <message>
        <source>Page not sent again</source>
        <translation>Oproep niet opnieuw verstuurd</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Eenheid</translation>
    </message>
    <message>
        <source>Incident closed</source>
        <translation>Incident afgesloten</translation>
    </message>
    <message>
        <source>Brigade signed in</source>
        <translation>Brigade ingemeld</translation>
    </message>
    <message>
        <source>Brigade signed out</source>
        <translation>Brigade uitgemeld</translation>
    </message>
    <message>
        <source>Paging lists changed</source>
        <translation>P2000-lijsten gewijzigd</translation>
    </message>
    <message>
        <source>There is no page “%1”.</source>
        <translation>Er is geen oproep “%1”.</translation>
    </message>
    <message>
        <source>There is no incident “%1”.</source>
        <translation>Er is geen incident “%1”.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Map</translation>
    </message>
    <message>
        <source>Pages: SNPP</source>
        <translation>Oproepen: SNPP</translation>
    </message>
    <message>
        <source>Pages: FLEX to files, for a test bench</source>
        <translation>Oproepen: FLEX naar bestanden, voor een testbank</translation>
    </message>
    <message>
        <source>In training there are only the simulators. Live back ends cannot be reached from here.</source>
        <translation>In de oefenmodus zijn er alleen de simulatoren. Live-koppelingen zijn hiervandaan niet bereikbaar.</translation>
    </message>
    <message>
        <source>Alarmed</source>
        <translation>Gealarmeerd</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>geen reactie</translation>
    </message>
    <message>
        <source>Brigade</source>
        <translation>Brigade</translation>
    </message>
    <message>
        <source>Days in</source>
        <translation>Dagen in</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Uren</translation>
    </message>
    <message>
        <source>Not signed out</source>
        <translation>Niet uitgemeld</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>Niet inzetbaar</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmen</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Eerder</translation>
    </message>
    <message>
        <source>Unavailable: it was the nearest, but had no team or could not come. In brackets: answered in time. First: on scene before the KNRM, of the times that both were alarmed together.</source>
        <translation>Niet inzetbaar: de brigade was het dichtstbij, maar had geen ploeg of kon niet komen. Tussen haakjes: op tijd ingemeld. Eerder: vóór de KNRM ter plaatse, van de keren dat beide samen gealarmeerd zijn.</translation>
    </message>
    <message>
        <source>Evaluation of the brigades</source>
        <translation>Evaluatie van de brigades</translation>
    </message>
    <message>
        <source>Brigades</source>
        <translation>Brigades</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>Incident</translation>
    </message>
    <message>
        <source>It is about</source>
        <translation>Het gaat om</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioriteit</translation>
    </message>
    <message>
        <source>Offshore</source>
        <translation>Uit de kust</translation>
    </message>
    <message>
        <source>Evaluation…</source>
        <translation>Evaluatie…</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lijst</translation>
    </message>
    <message>
        <source>A person, surfer or small craft</source>
        <translation>Een persoon, surfer of klein vaartuig</translation>
    </message>
    <message>
        <source>A larger vessel, or unclear</source>
        <translation>Een groter vaartuig, of onduidelijk</translation>
    </message>
    <message>
        <source>Something on the beach</source>
        <translation>Iets op het strand</translation>
    </message>
    <message>
        <source>1: danger to life</source>
        <translation>1: levensgevaar</translation>
    </message>
    <message>
        <source>2: urgent</source>
        <translation>2: spoed</translation>
    </message>
    <message>
        <source>3: exercise, or other</source>
        <translation>3: oefening of overig</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Lijsten</translation>
    </message>
    <message>
        <source>alarmploeg</source>
        <translation>alarmploeg</translation>
    </message>
    <message>
        <source>signed out</source>
        <translation>uitgemeld</translation>
    </message>
    <message>
        <source>signed in</source>
        <translation>ingemeld</translation>
    </message>
    <message>
        <source>There are no brigades yet. An administrator can import them under List.</source>
        <translation>Er zijn nog geen brigades. Een beheerder kan ze importeren onder Lijst.</translation>
    </message>
    <message>
        <source>Tick a brigade when it signs in.</source>
        <translation>Vink een brigade aan als ze zich inmeldt.</translation>
    </message>
    <message>
        <source>%1 has not answered in time.</source>
        <translation>%1 heeft zich niet op tijd ingemeld.</translation>
    </message>
    <message>
        <source>%1 cannot come.</source>
        <translation>%1 kan niet komen.</translation>
    </message>
    <message>
        <source>The next unit.</source>
        <translation>De volgende eenheid.</translation>
    </message>
    <message>
        <source>Click the spot on the map, or search for it.</source>
        <translation>Klik de plek aan op de kaart, of zoek haar op.</translation>
    </message>
    <message>
        <source>Discipline</source>
        <translation>Discipline</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Regio</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Plaats</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Omschrijving</translation>
    </message>
    <message>
        <source>Import a list to fill the directory. To make a group, choose its members on the first tab and keep them as a group.</source>
        <translation>Importeer een lijst om het overzicht te vullen. Een groep maakt u op het eerste tabblad: kies de leden en bewaar ze als groep.</translation>
    </message>
    <message>
        <source>Search the directory</source>
        <translation>Zoek in de capcodes</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Toevoegen…</translation>
    </message>
    <message>
        <source>group</source>
        <translation>groep</translation>
    </message>
    <message>
        <source>There are more. Search to narrow them down.</source>
        <translation>Er zijn er meer. Zoek om de lijst korter te maken.</translation>
    </message>
    <message>
        <source>Add or replace a capcode</source>
        <translation>Een capcode toevoegen of vervangen</translation>
    </message>
    <message>
        <source>Remove “%1”?</source>
        <translation>“%1” verwijderen?</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Dit kan niet ongedaan worden gemaakt.</translation>
    </message>
    <message>
        <source>Import this list?</source>
        <translation>Deze lijst importeren?</translation>
    </message>
    <message>
        <source>Import the good rows</source>
        <translation>De goede regels importeren</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>De eerste regels</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Overgeslagen</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Click where the incident is.</source>
        <translation>Klik waar het incident is.</translation>
    </message>
    <message>
        <source>New report (open incidents: %1)</source>
        <translation>Nieuwe melding (lopende incidenten: %1)</translation>
    </message>
    <message>
        <source>New report</source>
        <translation>Nieuwe melding</translation>
    </message>
    <message>
        <source>Close this incident?</source>
        <translation>Dit incident afsluiten?</translation>
    </message>
    <message>
        <source>Not every unit has ended. They become available again, and are not told.</source>
        <translation>Niet elke eenheid is klaar. Ze worden weer beschikbaar en krijgen geen bericht.</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>Classificatie</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Opschaling</translation>
    </message>
    <message>
        <source>Object type</source>
        <translation>Objecttype</translation>
    </message>
    <message>
        <source>Chimney</source>
        <translation>Schoorsteen</translation>
    </message>
    <message>
        <source>Street, without a house number</source>
        <translation>Straat, zonder huisnummer</translation>
    </message>
    <message>
        <source>Talk group</source>
        <translation>Gespreksgroep</translation>
    </message>
    <message>
        <source>Start an NL-Alert about smoke at this spot</source>
        <translation>Een NL-Alert over rook op deze plek beginnen</translation>
    </message>
    <message>
        <source>Other, or unknown</source>
        <translation>Anders of onbekend</translation>
    </message>
    <message>
        <source>Need: %1</source>
        <translation>Inzetbehoefte: %1</translation>
    </message>
    <message>
        <source>This control room has no roster. An administrator can import one under Units.</source>
        <translation>Deze meldkamer heeft geen eenheden. Een beheerder kan ze importeren onder Eenheden.</translation>
    </message>
    <message>
        <source>These are practice units, with invented numbers and capcodes.</source>
        <translation>Dit zijn oefeneenheden, met verzonnen nummers en capcodes.</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>onderweg</translation>
    </message>
    <message>
        <source>Anyone can receive P2000, and this looks personal: %1.</source>
        <translation>Iedereen kan P2000 ontvangen, en dit lijkt persoonlijk: %1.</translation>
    </message>
    <message>
        <source>A pager shows a question mark for %1.</source>
        <translation>Een pieper toont een vraagteken voor %1.</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Oproepen</translation>
    </message>
    <message>
        <source>Nothing has been paged yet.</source>
        <translation>Er is nog niets opgeroepen.</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>ingetrokken</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Intrekken</translation>
    </message>
    <message>
        <source>It may not have arrived. Baken does not repeat a page by itself, since that could alarm people twice.</source>
        <translation>Misschien is hij niet aangekomen. Baken herhaalt een oproep niet uit zichzelf, want dat kan mensen twee keer alarmeren.</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Opnieuw sturen</translation>
    </message>
    <message>
        <source>Leave it</source>
        <translation>Zo laten</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Oproep</translation>
    </message>
    <message>
        <source>Fire service</source>
        <translation>Brandweer</translation>
    </message>
    <message>
        <source>Coastguard</source>
        <translation>Kustwacht</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Eenheden</translation>
    </message>
    <message>
        <source>Location sets</source>
        <translation>Locatieverzamelingen</translation>
    </message>
    <message>
        <source>This site has no back end for pages.</source>
        <translation>Deze locatie heeft geen koppeling voor oproepen.</translation>
    </message>
    <message>
        <source>Only a sender can page.</source>
        <translation>Alleen een uitzender kan oproepen.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Kazerne</translation>
    </message>
    <message>
        <source>A roster is a table with the columns nummer, soort, bezetting, kazerne, capcode, lat and lon. Importing replaces the whole roster.</source>
        <translation>Het overzicht is een tabel met de kolommen nummer, soort, bezetting, kazerne, capcode, lat en lon. Importeren vervangt het hele overzicht.</translation>
    </message>
    <message>
        <source>In or out of service</source>
        <translation>In of buiten dienst</translation>
    </message>
    <message>
        <source>available</source>
        <translation>beschikbaar</translation>
    </message>
    <message>
        <source>at an incident</source>
        <translation>ingezet</translation>
    </message>
    <message>
        <source>Page as an exercise</source>
        <translation>Oproepen als oefening</translation>
    </message>
    <message>
        <source>Page now, for real</source>
        <translation>Nu echt oproepen</translation>
    </message>
    <message>
        <source>Search a unit, group or capcode</source>
        <translation>Zoek een eenheid, groep of capcode</translation>
    </message>
    <message>
        <source>Units and groups</source>
        <translation>Eenheden en groepen</translation>
    </message>
    <message>
        <source>Keep as a group…</source>
        <translation>Bewaren als groep…</translation>
    </message>
    <message>
        <source>Whose pager</source>
        <translation>Wiens pieper</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Geen</translation>
    </message>
    <message>
        <source>What and where; no names or other personal details</source>
        <translation>Wat en waar; geen namen of andere persoonsgegevens</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>Ontvangers</translation>
    </message>
    <message>
        <source>Exactly this goes out</source>
        <translation>Precies dit gaat uit</translation>
    </message>
    <message>
        <source>Pager</source>
        <translation>Pieper</translation>
    </message>
    <message>
        <source>Nothing found. You can also type a capcode.</source>
        <translation>Niets gevonden. U kunt ook een capcode typen.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 weghalen</translation>
    </message>
    <message>
        <source>Click a unit or group on the left, or search and press Enter.</source>
        <translation>Klik links een eenheid of groep aan, of zoek en druk op Enter.</translation>
    </message>
    <message>
        <source>A scanner, which hears everything</source>
        <translation>Een scanner, die alles hoort</translation>
    </message>
    <message>
        <source>No messages</source>
        <translation>Geen berichten</translation>
    </message>
    <message>
        <source>Keep these recipients as a group</source>
        <translation>Deze ontvangers als groep bewaren</translation>
    </message>
    <message>
        <source>A group with the same name is replaced.</source>
        <translation>Een groep met dezelfde naam wordt vervangen.</translation>
    </message>
    <message>
        <source>Add another unit…</source>
        <translation>Andere eenheid toevoegen…</translation>
    </message>
    <message>
        <source>Your own choice.</source>
        <translation>Uw eigen keuze.</translation>
    </message>
    <message>
        <source>Location set</source>
        <translation>Locatieverzameling</translation>
    </message>
    <message>
        <source>The region&apos;s own</source>
        <translation>Eigen verzameling van de regio</translation>
    </message>
    <message>
        <source>Regional need</source>
        <translation>Regionale behoefte</translation>
    </message>
    <message>
        <source>Only for</source>
        <translation>Alleen bij</translation>
    </message>
    <message>
        <source>As the kind says</source>
        <translation>Zoals de soort zegt</translation>
    </message>
    <message>
        <source>Temporary</source>
        <translation>Tijdelijk</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Tot</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Need</source>
        <translation>Inzetbehoefte</translation>
    </message>
    <message>
        <source>An incident inside one of these areas gets its need too. Add an old town centre, an area short of water, or an event.</source>
        <translation>Een incident in een van deze gebieden krijgt ook die inzetbehoefte. Voeg een binnenstad, een bluswaterarm gebied of een evenement toe.</translation>
    </message>
    <message>
        <source>always</source>
        <translation>altijd</translation>
    </message>
    <message>
        <source>This page may not have arrived: %1</source>
        <translation>Deze oproep is misschien niet aangekomen: %1</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Hoofd</translation>
    </message>
    <message>
        <source>%1, on behalf of %2</source>
        <translation>%1, namens %2</translation>
    </message>
    <message>
        <source>The clock of this machine is %1 ahead. Baken uses the time of the database.</source>
        <translation>De klok van deze computer loopt %1 voor. Baken gebruikt de tijd van de database.</translation>
    </message>
    <message>
        <source>The clock of this machine is %1 behind. Baken uses the time of the database.</source>
        <translation>De klok van deze computer loopt %1 achter. Baken gebruikt de tijd van de database.</translation>
    </message>
    <message>
        <source>%1 carries it already.</source>
        <translation>%1 neemt hier al voor waar.</translation>
    </message>
    <message>
        <source>You can only take another control room over to your own.</source>
        <translation>U kunt een andere meldkamer alleen naar uw eigen meldkamer overnemen.</translation>
    </message>
    <message>
        <source>Say why %1 cannot hand over itself.</source>
        <translation>Zeg waarom %1 niet zelf kan overdragen.</translation>
    </message>
    <message>
        <source>%1 is not down.</source>
        <translation>%1 is niet uitgevallen.</translation>
    </message>
    <message>
        <source>%1 does not carry %2 now.</source>
        <translation>%1 neemt nu niet waar voor %2.</translation>
    </message>
    <message>
        <source>%1 has moved to %2.</source>
        <translation>%1 is verhuisd naar %2.</translation>
    </message>
    <message>
        <source>Not everything has been delivered. Move the store once the outbox is empty.</source>
        <translation>Nog niet alles is afgeleverd. Verhuis de opslag zodra de wachtrij leeg is.</translation>
    </message>
    <message>
        <source>the copy of the log differs</source>
        <translation>de kopie van het logboek wijkt af</translation>
    </message>
    <message>
        <source>%1 is empty, and the site&apos;s data is still in %2. Carry it over with “bakenctl store move”.</source>
        <translation>%1 is leeg, en de gegevens staan nog in %2. Breng ze over met “bakenctl store move”.</translation>
    </message>
    <message>
        <source>Say which PostgreSQL server to move to.</source>
        <translation>Geef op naar welke PostgreSQL-server de opslag verhuist.</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Techniek</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personeel</translation>
    </message>
    <message>
        <source>The location</source>
        <translation>Locatie</translation>
    </message>
    <message>
        <source>Answering 112</source>
        <translation>112 aannemen</translation>
    </message>
    <message>
        <source>Intake</source>
        <translation>Intake</translation>
    </message>
    <message>
        <source>%1: choose one control room.</source>
        <translation>%1: kies één meldkamer.</translation>
    </message>
    <message>
        <source>%1 cannot take this over.</source>
        <translation>%1 kan dit niet overnemen.</translation>
    </message>
    <message>
        <source>An administrator&apos;s role alone is not enough to work on a procedure.</source>
        <translation>Alleen de rol beheerder is niet genoeg om aan een procedure te werken.</translation>
    </message>
    <message>
        <source>Handed over</source>
        <translation>Overgedragen</translation>
    </message>
    <message>
        <source>Taken over</source>
        <translation>Overgenomen</translation>
    </message>
    <message>
        <source>Handed back</source>
        <translation>Teruggegeven</translation>
    </message>
    <message>
        <source>Store moved</source>
        <translation>Opslag verhuisd</translation>
    </message>
    <message>
        <source>The connection to the database broke while saving, so this may or may not have been done. Look before you repeat it.</source>
        <translation>De verbinding met de database brak af tijdens het opslaan, dus dit is misschien wel en misschien niet gedaan. Kijk eerst, voor u het herhaalt.</translation>
    </message>
    <message>
        <source>keep the password out of the settings: use passfile or a client certificate.</source>
        <translation>houd het wachtwoord uit de instellingen: gebruik passfile of een clientcertificaat.</translation>
    </message>
    <message>
        <source>sslmode must be verify-full or verify-ca.</source>
        <translation>sslmode moet verify-full of verify-ca zijn.</translation>
    </message>
    <message>
        <source>the connection does not use TLS.</source>
        <translation>de verbinding gebruikt geen TLS.</translation>
    </message>
    <message>
        <source>There is no connection to the database (%1).</source>
        <translation>Er is geen verbinding met de database (%1).</translation>
    </message>
    <message>
        <source>it was lost</source>
        <translation>ze is weggevallen</translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation>ze antwoordt niet</translation>
    </message>
    <message>
        <source>The database role of this seat may not change this. Use an administrator&apos;s seat. (%1)</source>
        <translation>De databaserol van deze werkplek mag dit niet wijzigen. Gebruik een werkplek van de beheerder. (%1)</translation>
    </message>
    <message>
        <source>%1 is in use already. Nothing was copied.</source>
        <translation>%1 is al in gebruik. Er is niets gekopieerd.</translation>
    </message>
    <message>
        <source>Copying: %1</source>
        <translation>Kopiëren: %1</translation>
    </message>
    <message>
        <source>A role&apos;s name has small letters, digits and underscores.</source>
        <translation>De naam van een rol bestaat uit kleine letters, cijfers en liggende streepjes.</translation>
    </message>
    <message>
        <source>“%1” must be an existing role that has no part in owning the store.</source>
        <translation>“%1” moet een bestaande rol zijn die geen (mede-)eigenaar van de opslag is.</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Opslag</translation>
    </message>
    <message>
        <source>Move to PostgreSQL…</source>
        <translation>Verhuizen naar PostgreSQL…</translation>
    </message>
    <message>
        <source>Every seat with this database sees the same drafts, alerts and pages. The connection uses TLS, and times come from the database.</source>
        <translation>Elke werkplek met deze database ziet dezelfde concepten, alerts en oproepen. De verbinding gebruikt TLS, en de tijden komen van de database.</translation>
    </message>
    <message>
        <source>Move the store to PostgreSQL</source>
        <translation>De opslag verhuizen naar PostgreSQL</translation>
    </message>
    <message>
        <source>Move it</source>
        <translation>Verhuizen</translation>
    </message>
    <message>
        <source>Everything is copied and checked. The file is kept, but takes no more changes; restart other consoles on this machine afterwards.</source>
        <translation>Alles wordt gekopieerd en gecontroleerd. Het bestand blijft bewaard, maar neemt geen wijzigingen meer aan; start andere consoles op deze computer daarna opnieuw.</translation>
    </message>
    <message>
        <source>Connection, as the owner</source>
        <translation>Verbinding, als eigenaar</translation>
    </message>
    <message>
        <source>Role of the other seats</source>
        <translation>Rol van de andere werkplekken</translation>
    </message>
    <message>
        <source>This draft was changed at another seat.</source>
        <translation>Dit concept is op een andere werkplek gewijzigd.</translation>
    </message>
    <message>
        <source>Control rooms</source>
        <translation>Meldkamers</translation>
    </message>
    <message>
        <source>Only the head of a control room can hand over or take over.</source>
        <translation>Alleen het hoofd van een meldkamer kan overdragen of overnemen.</translation>
    </message>
    <message>
        <source>Go on as head</source>
        <translation>Verder als hoofd</translation>
    </message>
    <message>
        <source>Propose a division…</source>
        <translation>Verdeling voorstellen…</translation>
    </message>
    <message>
        <source>Hand back…</source>
        <translation>Teruggeven…</translation>
    </message>
    <message>
        <source>Hand %1 back?</source>
        <translation>%1 teruggeven?</translation>
    </message>
    <message>
        <source>It does its own work again from this moment, and nobody can act on its behalf any more.</source>
        <translation>Die meldkamer doet vanaf nu weer haar eigen werk, en niemand kan meer namens haar handelen.</translation>
    </message>
    <message>
        <source>Hand it back</source>
        <translation>Teruggeven</translation>
    </message>
    <message>
        <source>With %1 until %2</source>
        <translation>Bij %1 tot %2</translation>
    </message>
    <message>
        <source>Nobody carries it now</source>
        <translation>Niemand neemt nu waar</translation>
    </message>
    <message>
        <source>down</source>
        <translation>uitgevallen</translation>
    </message>
    <message>
        <source>Also works for %1</source>
        <translation>Werkt ook voor %1</translation>
    </message>
    <message>
        <source>No fall-back agreed</source>
        <translation>Geen fall-back afgesproken</translation>
    </message>
    <message>
        <source>Fall-back: %1</source>
        <translation>Fall-back: %1</translation>
    </message>
    <message>
        <source>no outage is recorded</source>
        <translation>er is geen uitval vastgelegd</translation>
    </message>
    <message>
        <source>one control room is down</source>
        <translation>één meldkamer is uitgevallen</translation>
    </message>
    <message>
        <source>two or more are down; national direction</source>
        <translation>twee of meer zijn uitgevallen; landelijke regie</translation>
    </message>
    <message>
        <source>Down since %1. Cause: %2.</source>
        <translation>Uitgevallen sinds %1. Oorzaak: %2.</translation>
    </message>
    <message>
        <source>Taken over by %1.</source>
        <translation>Overgenomen door %1.</translation>
    </message>
    <message>
        <source>Handed over by %1.</source>
        <translation>Overgedragen door %1.</translation>
    </message>
    <message>
        <source>No outage is recorded. If there is one, its head hands the work over here; if it cannot, another head takes it over.</source>
        <translation>Er is geen uitval vastgelegd. Bij uitval draagt het hoofd het werk hier over; kan dat niet, dan neemt een ander hoofd het over.</translation>
    </message>
    <message>
        <source>Record an outage…</source>
        <translation>Uitval vastleggen…</translation>
    </message>
    <message>
        <source>Take over…</source>
        <translation>Overnemen…</translation>
    </message>
    <message>
        <source>Change or renew…</source>
        <translation>Wijzigen of verlengen…</translation>
    </message>
    <message>
        <source>Work on behalf of %1</source>
        <translation>Werken namens %1</translation>
    </message>
    <message>
        <source>spread over %1 control rooms</source>
        <translation>gespreid over %1 meldkamers</translation>
    </message>
    <message>
        <source>Take %1 over</source>
        <translation>%1 overnemen</translation>
    </message>
    <message>
        <source>Hand %1 over</source>
        <translation>%1 overdragen</translation>
    </message>
    <message>
        <source>Whoever gets dispatch and command also gets the area&apos;s authority, alerts, units and CaCo role, until the time is up or it is handed back.</source>
        <translation>Wie uitgifte en regie krijgt, krijgt ook de bevoegdheid over het gebied, de alerts, de eenheden en de CaCo-rol, tot de tijd om is of het wordt teruggegeven.</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Oorzaak</translation>
    </message>
    <message>
        <source>Why it cannot act itself</source>
        <translation>Waarom ze niet zelf kan handelen</translation>
    </message>
    <message>
        <source>Hours from now</source>
        <translation>Uren vanaf nu</translation>
    </message>
    <message>
        <source>Proposed division</source>
        <translation>Voorgestelde verdeling</translation>
    </message>
    <message>
        <source>Apply it</source>
        <translation>Toepassen</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Uitgevallen</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Belasting</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Waarom</translation>
    </message>
    <message>
        <source>the agreed fall-back</source>
        <translation>de afgesproken fall-back</translation>
    </message>
    <message>
        <source>the lowest load</source>
        <translation>de laagste belasting</translation>
    </message>
    <message>
        <source>it carries it already</source>
        <translation>neemt al waar</translation>
    </message>
    <message>
        <source>Load is the inhabitants that a control room serves, against its own. Each takeover then lasts at least another hour.</source>
        <translation>Belasting is het aantal inwoners dat een meldkamer bedient, afgezet tegen haar eigen inwoners. Elke overname duurt daarna nog minstens een uur.</translation>
    </message>
    <message>
        <source>%1 works on behalf of %2 until %3.</source>
        <translation>%1 werkt namens %2 tot %3.</translation>
    </message>
    <message>
        <source>%1 is down, and nobody carries it now.</source>
        <translation>%1 is uitgevallen, en niemand neemt waar.</translation>
    </message>
    <message>
        <source>The takeover of %1 has ended. You work for your own control room again.</source>
        <translation>De overname van %1 is voorbij. U werkt weer voor uw eigen meldkamer.</translation>
    </message>
    <message>
        <source>The store does not answer.</source>
        <translation>De opslag antwoordt niet.</translation>
    </message>
    <message>
        <source>An NL-Alert waits for a decision</source>
        <translation>Een NL-Alert wacht op een besluit</translation>
    </message>
    <message>
        <source>An NL-Alert is ready to be sent</source>
        <translation>Een NL-Alert staat klaar om uit te zenden</translation>
    </message>
    <message>
        <source>Whom you work for</source>
        <translation>Voor wie u werkt</translation>
    </message>
    <message>
        <source>On behalf of %1</source>
        <translation>Namens %1</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>Continuïteit</translation>
    </message>
    <message>
        <source>Not current</source>
        <translation>Niet actueel</translation>
    </message>
    <message>
        <source>This is how things stood at %1.</source>
        <translation>Dit was de stand om %1.</translation>
    </message>
    <message>
        <source>The backup is now in a file, and the server is as it was. Carry it to an empty database with “bakenctl store move”.</source>
        <translation>De back-up staat nu in een bestand, en de server is ongewijzigd. Breng hem over naar een lege database met “bakenctl store move”.</translation>
    </message>
    <message>
        <source>The store has moved, with %1 rows.</source>
        <translation>De opslag is verhuisd, met %1 rijen.</translation>
    </message>
    <message>
        <source>Only a store on PostgreSQL has roles.</source>
        <translation>Alleen een opslag op PostgreSQL heeft rollen.</translation>
    </message>
    <message>
        <source>Card for centralists</source>
        <translation>Kaart voor centralisten</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Opslaan als PDF…</translation>
    </message>
    <message>
        <source>hands over and takes over in an outage</source>
        <translation>draagt over en neemt over bij uitval</translation>
    </message>
    <message>
        <source>The area lies in %1, where %2 may not broadcast. Call them, or ask the NCC to send.</source>
        <translation>Het gebied ligt in %1, waar %2 niet mag uitzenden. Bel die meldkamer, of vraag het NCC om uit te zenden.</translation>
    </message>
    <message>
        <source>geofence included; municipality of %1</source>
        <translation>met geofence; gemeente %1</translation>
    </message>
    <message>
        <source>Sentences run into each other.</source>
        <translation>Zinnen lopen in elkaar over.</translation>
    </message>
    <message>
        <source>Add full stops</source>
        <translation>Punten zetten</translation>
    </message>
    <message>
        <source>Text and area are still those of the earlier alert. People will be alarmed again.</source>
        <translation>Tekst en gebied zijn nog die van het vorige bericht. Mensen worden opnieuw gealarmeerd.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Afsluiten</translation>
    </message>
    <message>
        <source>Baken played the decider and the sender: your alert went to the simulator. The page Phone shows it.</source>
        <translation>Baken speelde de beslisser en de uitzender: uw bericht is naar de simulator gegaan. U ziet het op de pagina Telefoon.</translation>
    </message>
    <message>
        <source>This is the last event. When you are done, ask for the debrief.</source>
        <translation>Dit is de laatste gebeurtenis. Kies Nabespreken als u klaar bent.</translation>
    </message>
    <message>
        <source>When you are done, wait for the next event or skip to it.</source>
        <translation>Klaar? Wacht op de volgende gebeurtenis, of ga er meteen heen.</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Bijvoorbeeld: %1</translation>
    </message>
    <message>
        <source>a decider with a mandate</source>
        <translation>een beslisser met mandaat</translation>
    </message>
    <message>
        <source>When a link fails, users read: “%1”</source>
        <translation>Bij een storing lezen gebruikers: “%1”</translation>
    </message>
    <message>
        <source>This site is live, but nobody can send yet. Still needed: %1.</source>
        <translation>Deze installatie is live, maar nog niemand kan uitzenden. Nog nodig: %1.</translation>
    </message>
    <message>
        <source>Choose another control room as the buddy.</source>
        <translation>Kies een andere meldkamer als buddy.</translation>
    </message>
    <message>
        <source>One on each line. Check first that each number and site is right. Any other in a message needs a reason.</source>
        <translation>Eén per regel. Controleer eerst of elk nummer en elke site klopt. Voor een andere in een bericht is een reden nodig.</translation>
    </message>
    <message>
        <source>Search by name, step, text or date</source>
        <translation>Zoek op naam, stap, tekst of datum</translation>
    </message>
    <message>
        <source>Your control room carries %1 until %2. Choose Open to work on its behalf.</source>
        <translation>Uw meldkamer neemt waar voor %1 tot %2. Kies Openen om namens die meldkamer te werken.</translation>
    </message>
    <message>
        <source>%1: this role has no rights yet. The owner gives them with “bakenctl store grant”.</source>
        <translation>%1: deze rol heeft nog geen rechten. De eigenaar geeft ze met “bakenctl store grant”.</translation>
    </message>
    <message>
        <source>%1 no longer has a back end “%2”.</source>
        <translation>%1 heeft geen koppeling “%2” meer.</translation>
    </message>
    <message>
        <source>%1 is not written as one block. Remove it on the Settings tab.</source>
        <translation>%1 staat niet als één blok in het bestand. Verwijder het op het tabblad Instellingen.</translation>
    </message>
    <message>
        <source>Change a back end</source>
        <translation>Koppeling wijzigen</translation>
    </message>
    <message>
        <source>Every alert or page goes to all back ends of its kind. Ports and time limits are on the Settings tab.</source>
        <translation>Elk NL-Alert en elke oproep gaat naar alle koppelingen van die soort. Poorten en wachttijden staan op het tabblad Instellingen.</translation>
    </message>
    <message>
        <source>Remove the back end “%1”?</source>
        <translation>Koppeling “%1” verwijderen?</translation>
    </message>
    <message>
        <source>Only a drafter can submit.</source>
        <translation>Alleen een opsteller kan een bericht voorleggen.</translation>
    </message>
    <message>
        <source>Not submitted. %1</source>
        <translation>Niet voorgelegd. %1</translation>
    </message>
    <message>
        <source>Out of action</source>
        <translation>Uitgevallen</translation>
    </message>
    <message>
        <source>Stands in</source>
        <translation>Neemt over</translation>
    </message>
    <message>
        <source>You are the %1</source>
        <translation>U bent %1</translation>
    </message>
    <message>
        <source>Warned</source>
        <translation>Gewaarschuwd</translation>
    </message>
    <message>
        <source>Give a reason for each point, or cancel and put it right.</source>
        <translation>Geef bij elk punt een reden, of annuleer en los het op.</translation>
    </message>
    <message>
        <source>“%1” is neither Unicode nor Windows-1252. Save the file as UTF-8.</source>
        <translation>“%1” is geen Unicode en geen Windows-1252. Sla het bestand op als UTF-8.</translation>
    </message>
    <message>
        <source>Passwords and one-time codes are changed on the administrator&apos;s seat.</source>
        <translation>Wachtwoorden en eenmalige codes wijzigt u op de werkplek van de beheerder.</translation>
    </message>
    <message>
        <source>Change this on the administrator&apos;s seat.</source>
        <translation>Wijzig dit op de werkplek van de beheerder.</translation>
    </message>
    <message>
        <source>Stop refused</source>
        <translation>Stop geweigerd</translation>
    </message>
    <message>
        <source>Still on air</source>
        <translation>Nog in de lucht</translation>
    </message>
    <message>
        <source>Perhaps still on air</source>
        <translation>Misschien nog in de lucht</translation>
    </message>
    <message>
        <source>Partly on air</source>
        <translation>Deels in de lucht</translation>
    </message>
    <message>
        <source>Being sent</source>
        <translation>Wordt verzonden</translation>
    </message>
    <message>
        <source>Refused, not on air</source>
        <translation>Geweigerd, niet in de lucht</translation>
    </message>
    <message>
        <source>Perhaps on air</source>
        <translation>Misschien in de lucht</translation>
    </message>
    <message>
        <source>Not on air</source>
        <translation>Niet in de lucht</translation>
    </message>
    <message>
        <source>partly accepted</source>
        <translation>deels aangenomen</translation>
    </message>
    <message>
        <source>not confirmed</source>
        <translation>niet bevestigd</translation>
    </message>
    <message>
        <source>A cell is full; stopping another alert there makes room.</source>
        <translation>Een cel is vol; stop daar een ander bericht om ruimte te maken.</translation>
    </message>
    <message>
        <source>Another sender uses this serial number; an update gets a new one.</source>
        <translation>Een andere afzender gebruikt dit serienummer; een vervolgbericht krijgt een nieuw nummer.</translation>
    </message>
    <message>
        <source>What is on air kept changing while this alert was checked. Try again.</source>
        <translation>Wat in de lucht is, veranderde steeds tijdens de controle van dit bericht. Probeer het opnieuw.</translation>
    </message>
    <message>
        <source>Every back end has accepted this alert already.</source>
        <translation>Alle koppelingen hebben dit bericht al aangenomen.</translation>
    </message>
    <message>
        <source>The back ends keep their last sound settings. %1</source>
        <translation>De koppelingen houden hun laatste goede instellingen. %1</translation>
    </message>
    <message>
        <source>This seat does not dispatch to “%1”: its settings say %2, and the site&apos;s say %3 (set at %4). An administrator can correct this seat&apos;s settings, or make them the site&apos;s with “Use these addresses everywhere” under Manage, or “bakenctl --live links --adopt”.</source>
        <translation>Deze werkplek levert niet af aan “%1”: hier is %2 ingesteld, en voor de hele site %3 (ingesteld op %4). Een beheerder kan de instellingen van deze werkplek verbeteren, of ze overal laten gelden met “Deze adressen overal gebruiken” onder Beheer, of met “bakenctl --live links --adopt”.</translation>
    </message>
    <message>
        <source>This is a seat of a live site. Restore a training backup in a data folder of its own.</source>
        <translation>Dit is een werkplek van een live-site. Zet een back-up van de oefenmodus terug in een eigen gegevensmap.</translation>
    </message>
    <message>
        <source>The store was restored from a backup.</source>
        <translation>De opslag is teruggezet uit een back-up.</translation>
    </message>
    <message>
        <source>Tried again</source>
        <translation>Opnieuw aangeboden</translation>
    </message>
    <message>
        <source>Not expired after all: the clock was ahead</source>
        <translation>Toch niet verlopen: de klok liep voor</translation>
    </message>
    <message>
        <source>Recovered after a restore</source>
        <translation>Teruggevonden na het terugzetten</translation>
    </message>
    <message>
        <source>Back end&apos;s address changed</source>
        <translation>Adres van koppeling gewijzigd</translation>
    </message>
    <message>
        <source>Back end accepted a part</source>
        <translation>Koppeling nam een deel aan</translation>
    </message>
    <message>
        <source>No longer tried</source>
        <translation>Wordt niet meer aangeboden</translation>
    </message>
    <message>
        <source>%1 is on a network share, where an older Baken still has it open. Close that first, or move the data folder to a local disk.</source>
        <translation>%1 staat op een netwerkschijf, waar een oudere Baken het nog open heeft. Sluit die eerst, of verplaats de gegevensmap naar een lokale schijf.</translation>
    </message>
    <message>
        <source>Use these addresses everywhere</source>
        <translation>Deze adressen overal gebruiken</translation>
    </message>
    <message>
        <source>Use this seat&apos;s addresses for the whole site?</source>
        <translation>De adressen van deze werkplek voor de hele site gebruiken?</translation>
    </message>
    <message>
        <source>Seats that have other addresses under these names stop dispatching until their settings agree.</source>
        <translation>Werkplekken met een ander adres onder deze namen leveren niets meer af tot hun instellingen kloppen.</translation>
    </message>
    <message>
        <source>Stop: %1</source>
        <translation>Stop: %1</translation>
    </message>
    <message>
        <source>Test again: %1</source>
        <translation>Test opnieuw: %1</translation>
    </message>
    <message>
        <source>Open: %1</source>
        <translation>Open: %1</translation>
    </message>
    <message>
        <source>Sign in first.</source>
        <translation>Log eerst in.</translation>
    </message>
    <message>
        <source>Seen, sound off (F8)</source>
        <translation>Gezien, geluid uit (F8)</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Vraagt aandacht</translation>
    </message>
    <message>
        <source>%1 in all: scroll for the rest</source>
        <translation>%1 in totaal: scrol voor de rest</translation>
    </message>
    <message>
        <source>It has waited %1; telephone a decider.</source>
        <translation>Het wacht al %1; bel een beslisser.</translation>
    </message>
    <message>
        <source>The clock has jumped, so it is unknown whether “%1” is on air. Have the clock checked.</source>
        <translation>De klok is versprongen, dus het is onbekend of “%1” in de lucht is. Laat de klok controleren.</translation>
    </message>
    <message>
        <source>“%1” is only partly on air.</source>
        <translation>“%1” is maar deels in de lucht.</translation>
    </message>
    <message>
        <source>It is unknown whether “%1” is on air.</source>
        <translation>Het is onbekend of “%1” in de lucht is.</translation>
    </message>
    <message>
        <source>“%1” is not on air.</source>
        <translation>“%1” is niet in de lucht.</translation>
    </message>
    <message>
        <source>“%1” was refused, and is not on air.</source>
        <translation>“%1” is geweigerd en is niet in de lucht.</translation>
    </message>
    <message>
        <source>“%1” has been replaced, but may still be on air.</source>
        <translation>“%1” is vervangen, maar kan nog in de lucht zijn.</translation>
    </message>
    <message>
        <source>“%1” may still be on air: its stop has not been confirmed.</source>
        <translation>“%1” kan nog in de lucht zijn: de stop is niet bevestigd.</translation>
    </message>
    <message>
        <source>“%1” may still be on air: its stop was refused.</source>
        <translation>“%1” kan nog in de lucht zijn: de stop is geweigerd.</translation>
    </message>
    <message>
        <source>no answer yet</source>
        <translation>nog geen antwoord</translation>
    </message>
    <message>
        <source>The message before it may still be on air.</source>
        <translation>Het vorige bericht kan nog in de lucht zijn.</translation>
    </message>
    <message>
        <source>Baken keeps trying.</source>
        <translation>Baken blijft het proberen.</translation>
    </message>
    <message>
        <source>This page has not reached everyone yet; alarm them another way: %1</source>
        <translation>Deze oproep heeft nog niet iedereen bereikt; alarmeer hen op een andere manier: %1</translation>
    </message>
    <message>
        <source>The store was restored at %1. Baken does not know what was sent after the backup was made; ask the MMC what is on air.</source>
        <translation>De opslag is om %1 teruggezet. Baken weet niet wat er na de back-up is verzonden; vraag het MMC wat er in de lucht is.</translation>
    </message>
    <message>
        <source>It has not gone on air, and after this it never will.</source>
        <translation>Het is niet in de lucht gekomen, en dat gebeurt hierna ook niet meer.</translation>
    </message>
    <message>
        <source>This also stops “%1”, which may still be on air.</source>
        <translation>Dit stopt ook “%1”, dat nog in de lucht kan zijn.</translation>
    </message>
    <message>
        <source>An earlier alert may still be on air: %1</source>
        <translation>Een eerder bericht kan nog in de lucht zijn: %1</translation>
    </message>
    <message>
        <source>Every back end refused it. “bakenctl retry %1” offers it again.</source>
        <translation>Alle koppelingen hebben het geweigerd. “bakenctl retry %1” biedt het opnieuw aan.</translation>
    </message>
    <message>
        <source>Approved alerts need a new decision. “bakenctl list” shows what may still be on air.</source>
        <translation>Goedgekeurde berichten vragen een nieuw besluit. “bakenctl list” toont wat nog in de lucht kan zijn.</translation>
    </message>
    <message>
        <source>The broker does not accept our certificate.</source>
        <translation>De broker accepteert ons certificaat niet.</translation>
    </message>
    <message>
        <source>expected %1.</source>
        <translation>verwacht: %1.</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>een geheel getal</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>een getal</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>een tekst</translation>
    </message>
    <message>
        <source>%1: there is no such field.</source>
        <translation>%1: dat veld bestaat niet.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Er is geen opdracht “%1”.</translation>
    </message>
    <message>
        <source>There is no exercise “%1”.</source>
        <translation>Er is geen oefening “%1”.</translation>
    </message>
    <message>
        <source>Not confirmed for %1.</source>
        <translation>Niet bevestigd voor %1.</translation>
    </message>
    <message>
        <source>Send again: %1</source>
        <translation>Opnieuw uitzenden: %1</translation>
    </message>
    <message>
        <source>Stop again: %1</source>
        <translation>Opnieuw stoppen: %1</translation>
    </message>
    <message>
        <source>not in the settings; an administrator can put that name back</source>
        <translation>staat niet in de instellingen; een beheerder kan die naam terugzetten</translation>
    </message>
    <message>
        <source>The link to %1 fails, so nothing gets through to it. %2</source>
        <translation>De verbinding met %1 is gestoord, dus daar komt niets aan. %2</translation>
    </message>
    <message>
        <source>%1 on air</source>
        <translation>%1 in de lucht</translation>
    </message>
    <message>
        <source>No back end has accepted it.</source>
        <translation>Geen enkele koppeling heeft het aangenomen.</translation>
    </message>
    <message>
        <source>Not every back end has accepted it.</source>
        <translation>Niet elke koppeling heeft het aangenomen.</translation>
    </message>
    <message>
        <source>What waits goes out only while a console or “bakenctl dispatch” runs.</source>
        <translation>Wat wacht, gaat alleen uit zolang een console of “bakenctl dispatch” draait.</translation>
    </message>
    <message>
        <source>The settings are those of the backup. Check the back ends&apos; addresses with “bakenctl --live links”.</source>
        <translation>De instellingen zijn die van de back-up. Controleer de adressen van de koppelingen met “bakenctl --live links”.</translation>
    </message>
    <message>
        <source>Every back end refused this page. Alarm them another way.</source>
        <translation>Alle koppelingen hebben deze oproep geweigerd. Alarmeer hen op een andere manier.</translation>
    </message>
    <message>
        <source>The account of %1 has been switched off, so they cannot decide.</source>
        <translation>Het account van %1 is uitgeschakeld, dus die kan niet beslissen.</translation>
    </message>
    <message>
        <source>awaits consent to national rights</source>
        <translation>wacht op instemming met landelijke rechten</translation>
    </message>
    <message>
        <source>This takes an administrator of the whole site. %1 manages only %2.</source>
        <translation>Hiervoor is een beheerder van de hele installatie nodig. %1 beheert alleen %2.</translation>
    </message>
    <message>
        <source>%1 recorded on %2 that %3 approved “%4” by telephone.</source>
        <translation>%1 legde op %2 vast dat %3 “%4” telefonisch goedkeurde.</translation>
    </message>
    <message>
        <source>%1 recorded on %2 that %3 returned “%4” by telephone.</source>
        <translation>%1 legde op %2 vast dat %3 “%4” telefonisch terugstuurde.</translation>
    </message>
    <message>
        <source>%1 recorded on %2 that %3 rejected “%4” by telephone.</source>
        <translation>%1 legde op %2 vast dat %3 “%4” telefonisch afwees.</translation>
    </message>
    <message>
        <source>This decision has been answered for already.</source>
        <translation>Dit besluit is al tegengetekend of betwist.</translation>
    </message>
    <message>
        <source>Only %1 can countersign or dispute this.</source>
        <translation>Alleen %1 kan dit tegentekenen of betwisten.</translation>
    </message>
    <message>
        <source>%1 cannot sign in. A head or administrator who did not take the call records their answer.</source>
        <translation>%1 kan niet inloggen. Een hoofd of beheerder die het gesprek niet voerde, legt het antwoord vast.</translation>
    </message>
    <message>
        <source>certificate withdrawn</source>
        <translation>certificaat ingetrokken</translation>
    </message>
    <message>
        <source>admitted</source>
        <translation>toegelaten</translation>
    </message>
    <message>
        <source>%1 can only be changed in the file itself, on its own machine.</source>
        <translation>%1 kan alleen in het bestand zelf worden gewijzigd, op de eigen machine.</translation>
    </message>
    <message>
        <source>There is no open decision “%1”.</source>
        <translation>Er is geen open besluit “%1”.</translation>
    </message>
    <message>
        <source>Say what is wrong with this record.</source>
        <translation>Schrijf op wat er niet klopt.</translation>
    </message>
    <message>
        <source>Say how %1 confirmed it.</source>
        <translation>Schrijf op hoe %1 het heeft bevestigd.</translation>
    </message>
    <message>
        <source>this is not in or near the Netherlands. Give “lon” and “lat” in degrees.</source>
        <translation>dit ligt niet in of bij Nederland. Geef “lon” en “lat” in graden.</translation>
    </message>
    <message>
        <source>the message book has no regional warning “%1”.</source>
        <translation>het berichtenboek heeft geen regionale waarschuwing “%1”.</translation>
    </message>
    <message>
        <source>“%1” is not the name of a file that was uploaded.</source>
        <translation>“%1” is niet de naam van een bestand dat naar de server is gestuurd.</translation>
    </message>
    <message>
        <source>This is a seat, which holds no store. Do this on the server&apos;s machine.</source>
        <translation>Dit is een werkplek, zonder eigen opslag. Doe dit op de machine van de server.</translation>
    </message>
    <message>
        <source>A dispatch system can only open drafts.</source>
        <translation>Een meldkamersysteem kan alleen concepten openen.</translation>
    </message>
    <message>
        <source>The account of a dispatch system can have no role.</source>
        <translation>Het account van een meldkamersysteem kan geen rol hebben.</translation>
    </message>
    <message>
        <source>The site must keep at least one administrator of the whole site.</source>
        <translation>Er moet minstens één beheerder van de hele installatie blijven.</translation>
    </message>
    <message>
        <source>The server has seen no seat “%1”.</source>
        <translation>De server kent geen werkplek “%1”.</translation>
    </message>
    <message>
        <source>Several certificates answer to “%1”. Give the fingerprint.</source>
        <translation>Meerdere certificaten passen bij “%1”. Geef de vingerafdruk.</translation>
    </message>
    <message>
        <source>A dispatch system needs both an account and a certificate that are made for one.</source>
        <translation>Een meldkamersysteem heeft een account én een certificaat nodig die daarvoor zijn gemaakt.</translation>
    </message>
    <message>
        <source>The identity “%1” has been used for another command.</source>
        <translation>Het kenmerk “%1” is al voor een andere opdracht gebruikt.</translation>
    </message>
    <message>
        <source>%1 names another store. Restart the server to use it.</source>
        <translation>%1 noemt een andere opslag. Start de server opnieuw om die te gebruiken.</translation>
    </message>
    <message>
        <source>This version of Baken does not know “%1”.</source>
        <translation>Deze versie van Baken kent “%1” niet.</translation>
    </message>
    <message>
        <source>The log was rewritten: from entry %1 on, the server&apos;s signatures do not vouch for it.</source>
        <translation>Het logboek is herschreven: vanaf regel %1 staan de handtekeningen van de server er niet voor in.</translation>
    </message>
    <message>
        <source>The server has signed it up to entry %1.</source>
        <translation>De server heeft tot en met regel %1 ondertekend.</translation>
    </message>
    <message>
        <source>Needs a new decision</source>
        <translation>Nieuw besluit nodig</translation>
    </message>
    <message>
        <source>Decision by telephone countersigned</source>
        <translation>Telefonisch besluit tegengetekend</translation>
    </message>
    <message>
        <source>Decision by telephone disputed</source>
        <translation>Telefonisch besluit betwist</translation>
    </message>
    <message>
        <source>Sign-in ended</source>
        <translation>Uitgelogd</translation>
    </message>
    <message>
        <source>Seat admitted</source>
        <translation>Werkplek toegelaten</translation>
    </message>
    <message>
        <source>Seat withdrawn</source>
        <translation>Werkplek ingetrokken</translation>
    </message>
    <message>
        <source>Backup made</source>
        <translation>Back-up gemaakt</translation>
    </message>
    <message>
        <source>Consent asked</source>
        <translation>Instemming gevraagd</translation>
    </message>
    <message>
        <source>The name is not known.</source>
        <translation>De naam is onbekend.</translation>
    </message>
    <message>
        <source>Nothing answers at that address.</source>
        <translation>Op dat adres antwoordt niets.</translation>
    </message>
    <message>
        <source>Its certificate is not of this seat&apos;s authority, is for another name, or has expired.</source>
        <translation>Het certificaat is van een andere uitgever, staat op een andere naam of is verlopen.</translation>
    </message>
    <message>
        <source>It closed the connection. If that goes on, it does not accept this seat&apos;s certificate.</source>
        <translation>De verbinding is verbroken. Blijft dat zo, dan accepteert de server het certificaat van deze werkplek niet.</translation>
    </message>
    <message>
        <source>%1 is not the key of the certificate %2.</source>
        <translation>%1 is niet de sleutel van het certificaat %2.</translation>
    </message>
    <message>
        <source>The server answers with HTTP %1.</source>
        <translation>De server antwoordt met HTTP %1.</translation>
    </message>
    <message>
        <source>This seat does not have the latest settings and map. %1</source>
        <translation>Deze werkplek heeft niet de nieuwste instellingen en kaart. %1</translation>
    </message>
    <message>
        <source>The server is at work</source>
        <translation>De server is bezig</translation>
    </message>
    <message>
        <source>Two files are called %1. Rename one of them.</source>
        <translation>Twee bestanden heten %1. Geef er één een andere naam.</translation>
    </message>
    <message>
        <source>Sending %1 to the server</source>
        <translation>%1 naar de server sturen</translation>
    </message>
    <message>
        <source>The server cannot be reached. %1</source>
        <translation>De server is niet bereikbaar. %1</translation>
    </message>
    <message>
        <source>Cancelled. The server may have finished it already.</source>
        <translation>Geannuleerd. De server was misschien al klaar.</translation>
    </message>
    <message>
        <source>This may or may not have been done. Look before you repeat it.</source>
        <translation>Dit is misschien wel en misschien niet uitgevoerd. Kijk eerst, voordat u het herhaalt.</translation>
    </message>
    <message>
        <source>What answers at the server&apos;s address is not Baken.</source>
        <translation>Wat op het adres van de server antwoordt, is niet Baken.</translation>
    </message>
    <message>
        <source>The server&apos;s map changed while it was fetched. Try again.</source>
        <translation>De kaart van de server veranderde tijdens het ophalen. Probeer het opnieuw.</translation>
    </message>
    <message>
        <source>This seat asks more than %1 times a second. Nothing was done.</source>
        <translation>Deze werkplek vraagt meer dan %1 keer per seconde iets. Er is niets uitgevoerd.</translation>
    </message>
    <message>
        <source>Too many commands are under way. Nothing was done; try again in a moment.</source>
        <translation>Er lopen te veel opdrachten. Er is niets uitgevoerd; probeer het zo opnieuw.</translation>
    </message>
    <message>
        <source>You are not signed in, or your sign-in has ended. Sign in again.</source>
        <translation>U bent niet of niet meer ingelogd. Log opnieuw in.</translation>
    </message>
    <message>
        <source>This is for training only.</source>
        <translation>Dit kan alleen in de oefenmodus.</translation>
    </message>
    <message>
        <source>An administrator has withdrawn the certificate of this seat.</source>
        <translation>Een beheerder heeft het certificaat van deze werkplek ingetrokken.</translation>
    </message>
    <message>
        <source>This server serves the other mode. Training and live never share one.</source>
        <translation>Deze server is voor de andere modus. Oefenen en live delen er nooit een.</translation>
    </message>
    <message>
        <source>The request is larger than the limit of %1 bytes.</source>
        <translation>Het verzoek is groter dan de grens van %1 bytes.</translation>
    </message>
    <message>
        <source>There is no such request. /v1/openapi.json lists them.</source>
        <translation>Dat verzoek bestaat niet. /v1/openapi.json noemt ze allemaal.</translation>
    </message>
    <message>
        <source>The server is too busy. Nothing was done.</source>
        <translation>De server heeft het te druk. Er is niets uitgevoerd.</translation>
    </message>
    <message>
        <source>The server cannot sign the log. %1</source>
        <translation>De server kan het logboek niet ondertekenen. %1</translation>
    </message>
    <message>
        <source>The server is stopping.</source>
        <translation>De server stopt.</translation>
    </message>
    <message>
        <source>%1: a server needs a table [server], and none called [seat].</source>
        <translation>%1: een server heeft een tabel [server] nodig, en geen tabel [seat].</translation>
    </message>
    <message>
        <source>The server&apos;s settings</source>
        <translation>De instellingen van de server</translation>
    </message>
    <message>
        <source>%1: this seat takes its settings from the server, and ignores %2.</source>
        <translation>%1: deze werkplek krijgt haar instellingen van de server, en negeert %2.</translation>
    </message>
    <message>
        <source>expected an IP address and a port, such as 0.0.0.0:8444.</source>
        <translation>verwacht een IP-adres en een poort, zoals 0.0.0.0:8444.</translation>
    </message>
    <message>
        <source>in the file</source>
        <translation>in het bestand</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Werkplekken</translation>
    </message>
    <message>
        <source>It gets nothing more: no alerts or pages that still wait, and no stop for an alert that is on air.</source>
        <translation>Deze krijgt niets meer: geen wachtende berichten of alarmeringen, en geen stop voor een bericht dat in de lucht is.</translation>
    </message>
    <message>
        <source>Give consent…</source>
        <translation>Instemmen…</translation>
    </message>
    <message>
        <source>Consent to the rights of %1?</source>
        <translation>Instemmen met de rechten van %1?</translation>
    </message>
    <message>
        <source>Give consent</source>
        <translation>Instemmen</translation>
    </message>
    <message>
        <source>manages the users and lists of this control room</source>
        <translation>beheert de gebruikers en lijsten van deze meldkamer</translation>
    </message>
    <message>
        <source>Manages the whole site: all control rooms, settings and seats</source>
        <translation>Beheert de hele installatie: alle meldkamers, instellingen en werkplekken</translation>
    </message>
    <message>
        <source>Not a person but a dispatch system, which only opens drafts</source>
        <translation>Geen persoon maar een meldkamersysteem, dat alleen concepten opent</translation>
    </message>
    <message>
        <source>Dispatch system</source>
        <translation>Meldkamersysteem</translation>
    </message>
    <message>
        <source>whole site</source>
        <translation>hele installatie</translation>
    </message>
    <message>
        <source>National rights hold once another administrator consents.</source>
        <translation>Landelijke rechten gelden zodra een andere beheerder instemt.</translation>
    </message>
    <message>
        <source>Fingerprint</source>
        <translation>Vingerafdruk</translation>
    </message>
    <message>
        <source>First seen</source>
        <translation>Eerst gezien</translation>
    </message>
    <message>
        <source>A seat is listed once it has connected. Withdraw the certificate of one that is lost or out of use.</source>
        <translation>Een werkplek staat hier zodra ze verbinding heeft gemaakt. Trek het certificaat in van een werkplek die kwijt of buiten gebruik is.</translation>
    </message>
    <message>
        <source>Sign a user out…</source>
        <translation>Gebruiker uitloggen…</translation>
    </message>
    <message>
        <source>Withdraw…</source>
        <translation>Intrekken…</translation>
    </message>
    <message>
        <source>Admit again</source>
        <translation>Weer toelaten</translation>
    </message>
    <message>
        <source>Withdraw the certificate of “%1”?</source>
        <translation>Het certificaat van “%1” intrekken?</translation>
    </message>
    <message>
        <source>That seat can then see and send nothing, until it is admitted again from another.</source>
        <translation>Die werkplek kan dan niets meer zien of verzenden, tot ze vanaf een andere weer wordt toegelaten.</translation>
    </message>
    <message>
        <source>Withdraw certificate</source>
        <translation>Certificaat intrekken</translation>
    </message>
    <message>
        <source>Sign a user out at every seat</source>
        <translation>Een gebruiker op alle werkplekken uitloggen</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Uitloggen</translation>
    </message>
    <message>
        <source>Their screens lock and their drafts are kept. They can sign in again.</source>
        <translation>De schermen gaan op slot en concepten blijven bewaard. Opnieuw inloggen kan.</translation>
    </message>
    <message>
        <source>Rules and times</source>
        <translation>Regels en tijden</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nooit</translation>
    </message>
    <message>
        <source>Nobody approves a draft that they wrote or edited</source>
        <translation>Niemand keurt een zelf geschreven of bewerkt concept goed</translation>
    </message>
    <message>
        <source>Ask for a reason when an area may have too few masts</source>
        <translation>Vraag een reden als een gebied mogelijk te weinig masten heeft</translation>
    </message>
    <message>
        <source>Longest broadcast</source>
        <translation>Langste uitzending</translation>
    </message>
    <message>
        <source>Telephone a decider after</source>
        <translation>Een beslisser bellen na</translation>
    </message>
    <message>
        <source>Give up on a page after</source>
        <translation>Een alarmering opgeven na</translation>
    </message>
    <message>
        <source>Lock an idle screen after</source>
        <translation>Een ongebruikt scherm vergrendelen na</translation>
    </message>
    <message>
        <source>The server&apos;s settings, for all seats</source>
        <translation>De instellingen van de server, voor alle werkplekken</translation>
    </message>
    <message>
        <source>Rules and times…</source>
        <translation>Regels en tijden…</translation>
    </message>
    <message>
        <source>Control room and buddy…</source>
        <translation>Meldkamer en buddy…</translation>
    </message>
    <message>
        <source>Approved numbers and links…</source>
        <translation>Goedgekeurde nummers en links…</translation>
    </message>
    <message>
        <source>Earlier versions…</source>
        <translation>Eerdere versies…</translation>
    </message>
    <message>
        <source>The settings have not been changed yet.</source>
        <translation>De instellingen zijn nog niet gewijzigd.</translation>
    </message>
    <message>
        <source>Earlier versions</source>
        <translation>Eerdere versies</translation>
    </message>
    <message>
        <source>Show in the editor</source>
        <translation>In de editor tonen</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versie</translation>
    </message>
    <message>
        <source>This version is not in force until you save it.</source>
        <translation>Deze versie geldt pas als u haar opslaat.</translation>
    </message>
    <message>
        <source>A backup holds every secret, so it stays on the server: %1</source>
        <translation>Een back-up bevat alle geheimen en blijft daarom op de server: %1</translation>
    </message>
    <message>
        <source>The store is a file, for the consoles of this machine. To work with several seats or control rooms, serve it with bakend. Two servers need PostgreSQL.</source>
        <translation>De opslag is een bestand, voor de consoles van deze machine. Laat bakend haar bedienen om met meer werkplekken of meldkamers te werken. Voor twee servers is PostgreSQL nodig.</translation>
    </message>
    <message>
        <source>Only an administrator of the whole site can change this.</source>
        <translation>Alleen een beheerder van de hele installatie kan dit wijzigen.</translation>
    </message>
    <message>
        <source>Countersign: %1</source>
        <translation>Tegentekenen: %1</translation>
    </message>
    <message>
        <source>%1 disputes having approved “%2”, which has been sent: %3</source>
        <translation>%1 betwist de goedkeuring van “%2”, dat al is verzonden: %3</translation>
    </message>
    <message>
        <source>%1 has opened a draft: %2.</source>
        <translation>%1 heeft een concept geopend: %2.</translation>
    </message>
    <message>
        <source>Rights of %1 wait for your consent.</source>
        <translation>Rechten van %1 wachten op uw instemming.</translation>
    </message>
    <message>
        <source>%1 has yet to countersign the decision by telephone.</source>
        <translation>%1 moet het telefonische besluit nog tegentekenen.</translation>
    </message>
    <message>
        <source>%1 disputes the decision by telephone: %2</source>
        <translation>%1 betwist het telefonische besluit: %2</translation>
    </message>
    <message>
        <source>Decision by telephone</source>
        <translation>Telefonisch besluit</translation>
    </message>
    <message>
        <source>That is right: countersign</source>
        <translation>Dat klopt: tegentekenen</translation>
    </message>
    <message>
        <source>That is not what was decided: dispute</source>
        <translation>Zo is het niet besloten: betwisten</translation>
    </message>
    <message>
        <source>Choose one of the two.</source>
        <translation>Kies een van de twee.</translation>
    </message>
    <message>
        <source>The server does not answer.</source>
        <translation>De server antwoordt niet.</translation>
    </message>
    <message>
        <source>The server goes on trying.</source>
        <translation>De server blijft het proberen.</translation>
    </message>
    <message>
        <source>not countersigned</source>
        <translation>niet tegengetekend</translation>
    </message>
    <message>
        <source>countersigned</source>
        <translation>tegengetekend</translation>
    </message>
    <message>
        <source>disputed</source>
        <translation>betwist</translation>
    </message>
    <message>
        <source>This is a seat. Its server runs the outbox.</source>
        <translation>Dit is een werkplek. De server verzorgt de verzending.</translation>
    </message>
    <message>
        <source>No buddy control room is set. Name one under “site.buddy”, so that users know whom to call.</source>
        <translation>Er is geen buddymeldkamer ingesteld. Noem er een onder “site.buddy”, zodat gebruikers weten wie ze moeten bellen.</translation>
    </message>
    <message>
        <source>The servers may not have the same map. %1</source>
        <translation>De servers hebben misschien niet dezelfde kaart. %1</translation>
    </message>
    <message>
        <source>Someone has changed %1 in the meantime. Saving again undoes that.</source>
        <translation>Iemand heeft intussen %1 gewijzigd. Nogmaals opslaan maakt dat ongedaan.</translation>
    </message>
    <message>
        <source>The server keeps its last sound settings, but cannot start again like this. %1</source>
        <translation>De server houdt de laatste goede instellingen aan, maar kan zo niet opnieuw starten. %1</translation>
    </message>
    <message>
        <source>The files must be on the server. A path starts in its data folder.</source>
        <translation>De bestanden moeten op de server staan. Een pad begint in de gegevensmap daar.</translation>
    </message>
    <message>
        <source>Being sent. This can no longer be cancelled; you can stop the alert afterwards.</source>
        <translation>Bezig met uitzenden. Dit kan niet meer worden geannuleerd; u kunt het bericht daarna stoppen.</translation>
    </message>
    <message>
        <source>The approval no longer holds. Close this, and look at the alert again.</source>
        <translation>De goedkeuring geldt niet meer. Sluit dit venster en bekijk het bericht opnieuw.</translation>
    </message>
    <message>
        <source>The draft is saved after all.</source>
        <translation>Het concept is alsnog opgeslagen.</translation>
    </message>
    <message>
        <source>Your sign-in has timed out, or an administrator has ended it.</source>
        <translation>Uw sessie is verlopen, of een beheerder heeft u uitgelogd.</translation>
    </message>
    <message>
        <source>The server goes on trying, also if you close now.</source>
        <translation>De server blijft het proberen, ook als u nu afsluit.</translation>
    </message>
    <message>
        <source>This seat has not been able to read anything yet.</source>
        <translation>Deze werkplek heeft nog niets kunnen lezen.</translation>
    </message>
    <message>
        <source>Another message of this incident has gone out since this one was approved. It needs a new decision.</source>
        <translation>Sinds de goedkeuring is een ander bericht van dit incident uitgezonden. Er is een nieuw besluit nodig.</translation>
    </message>
    <message>
        <source>a plume needs “wind_from” (0 to 360 degrees), “length” (300 to 200,000 metres) and perhaps “spread” (10 to 120 degrees).</source>
        <translation>een pluim heeft “wind_from” (0 tot 360 graden) en “length” (300 tot 200.000 meter) nodig, en eventueel “spread” (10 tot 120 graden).</translation>
    </message>
    <message>
        <source>Left to run out</source>
        <translation>Mag aflopen</translation>
    </message>
    <message>
        <source>no recent wind nearby.</source>
        <translation>geen recente wind in de buurt.</translation>
    </message>
    <message>
        <source>only an update can take an all-clear along.</source>
        <translation>alleen een vervolgbericht kan een afmelding meenemen.</translation>
    </message>
    <message>
        <source>expected “nl” and “area”, as in a draft.</source>
        <translation>“nl” en “area” verwacht, zoals in een concept.</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Engels</translation>
    </message>
    <message>
        <source>German</source>
        <translation>Duits</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Frans</translation>
    </message>
    <message>
        <source>The link %1 seems to be mistyped.</source>
        <translation>De link %1 lijkt verkeerd getypt.</translation>
    </message>
    <message>
        <source>The Dutch has been changed, and the translation has not.</source>
        <translation>Het Nederlands is gewijzigd, de vertaling niet.</translation>
    </message>
    <message>
        <source>The translation has “%1” in Dutch.</source>
        <translation>In de vertaling staat “%1” nog in het Nederlands.</translation>
    </message>
    <message>
        <source>It is still right</source>
        <translation>Klopt nog</translation>
    </message>
    <message>
        <source>Leave the translation out</source>
        <translation>Vertaling weglaten</translation>
    </message>
    <message>
        <source>Fill in from the map: %1</source>
        <translation>Invullen van de kaart: %1</translation>
    </message>
    <message>
        <source>Clear everyone</source>
        <translation>Iedereen afmelden</translation>
    </message>
    <message>
        <source>Keep them in</source>
        <translation>Houd ze erbij</translation>
    </message>
    <message>
        <source>Warned earlier, and left without news by this message: %1.</source>
        <translation>Eerder gewaarschuwd, en hoort met dit bericht niets meer: %1.</translation>
    </message>
    <message>
        <source>Give them the all-clear</source>
        <translation>Meld voor hen af</translation>
    </message>
    <message>
        <source>The warning stays on air for %1.</source>
        <translation>De waarschuwing blijft in de lucht voor %1.</translation>
    </message>
    <message>
        <source>Some people will get both messages. To make the warning smaller, send an update.</source>
        <translation>Sommige mensen krijgen beide berichten. Stuur een vervolg om de waarschuwing te verkleinen.</translation>
    </message>
    <message>
        <source>The all-clear would also reach people whom this update warns.</source>
        <translation>De afmelding zou ook mensen bereiken die dit vervolg waarschuwt.</translation>
    </message>
    <message>
        <source>Fit the all-clear to the area</source>
        <translation>Afmelding aanpassen</translation>
    </message>
    <message>
        <source>Leave the all-clear out</source>
        <translation>Afmelding weglaten</translation>
    </message>
    <message>
        <source>“%1” is not on the map. Do you mean %2?</source>
        <translation>“%1” staat niet op de kaart. Bedoelt u %2?</translation>
    </message>
    <message>
        <source>The text names %1, but the area lies at %2. Which is right?</source>
        <translation>De tekst noemt %1, maar het gebied ligt bij %2. Wat klopt?</translation>
    </message>
    <message>
        <source>The translation names %1, but the area lies at %2. Which is right?</source>
        <translation>De vertaling noemt %1, maar het gebied ligt bij %2. Wat klopt?</translation>
    </message>
    <message>
        <source>Replace %1 by %2</source>
        <translation>Vervang %1 door %2</translation>
    </message>
    <message>
        <source>Take it from the map</source>
        <translation>Overnemen van de kaart</translation>
    </message>
    <message>
        <source>The text says “%1”, but the plume points another way.</source>
        <translation>De tekst zegt “%1”, maar de pluim wijst een andere kant op.</translation>
    </message>
    <message>
        <source>The text says that it also applies to %1, which the area does not reach.</source>
        <translation>Volgens de tekst geldt het ook voor %1, maar daar komt het gebied niet.</translation>
    </message>
    <message>
        <source>Most people who get this live in %1, which the text does not name.</source>
        <translation>De meeste ontvangers wonen in %1. Dat staat niet in de tekst.</translation>
    </message>
    <message>
        <source>Name those places</source>
        <translation>Noem die plaatsen</translation>
    </message>
    <message>
        <source>The official sites of the veiligheidsregio&apos;s are approved as well.</source>
        <translation>De officiële sites van de veiligheidsregio&apos;s zijn ook goedgekeurd.</translation>
    </message>
    <message>
        <source>Does the rule for small areas still apply?</source>
        <translation>Geldt de richtlijn voor kleine gebieden nog?</translation>
    </message>
    <message>
        <source>Bijlage II of the policy asks to enlarge an area that holds few masts. It lapses once the networks can aim at 200 × 200 m. The MMC knows whether they can.</source>
        <translation>Bijlage II van het beleidskader vraagt een gebied met weinig masten te vergroten. Die richtlijn vervalt zodra de netwerken op 200 × 200 m kunnen richten. Het MMC weet of het zover is.</translation>
    </message>
    <message>
        <source>The rule</source>
        <translation>De richtlijn</translation>
    </message>
    <message>
        <source>still applies</source>
        <translation>geldt nog</translation>
    </message>
    <message>
        <source>has lapsed</source>
        <translation>is vervallen</translation>
    </message>
    <message>
        <source>Answer…</source>
        <translation>Beantwoorden…</translation>
    </message>
    <message>
        <source>Yes: an area with few masts needs a reason.</source>
        <translation>Ja: een gebied met weinig masten vraagt om een reden.</translation>
    </message>
    <message>
        <source>No: only the minimum of 200 × 200 m holds.</source>
        <translation>Nee: alleen het minimum van 200 × 200 m geldt.</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Kiezen: %1</translation>
    </message>
    <message>
        <source>Update for: %1</source>
        <translation>Vervolg op: %1</translation>
    </message>
    <message>
        <source>“%1” runs out at %2. Let it end, send it again, or clear it?</source>
        <translation>“%1” loopt om %2 af. Laten aflopen, opnieuw uitzenden of afmelden?</translation>
    </message>
    <message>
        <source>“%1” ran out at %2, and people have had no all-clear.</source>
        <translation>“%1” is om %2 afgelopen, en de mensen hebben geen afmelding gehad.</translation>
    </message>
    <message>
        <source>The wind has turned out of the plume of “%1”.</source>
        <translation>De wind is uit de pluim van “%1” gedraaid.</translation>
    </message>
    <message>
        <source>The wind at “%1” is no longer measured. Keep an eye on it yourself.</source>
        <translation>Er is geen windmeting meer voor “%1”. Houd de wind zelf in de gaten.</translation>
    </message>
    <message>
        <source>“%1” runs out at %2</source>
        <translation>“%1” loopt om %2 af</translation>
    </message>
    <message>
        <source>Let it end</source>
        <translation>Laten aflopen</translation>
    </message>
    <message>
        <source>Send it again…</source>
        <translation>Opnieuw uitzenden…</translation>
    </message>
    <message>
        <source>The danger goes on. A broadcast cannot be extended, so phones will sound again.</source>
        <translation>Het gevaar duurt voort. Verlengen kan niet, dus de telefoons gaan opnieuw af.</translation>
    </message>
    <message>
        <source>Give all-clear…</source>
        <translation>Afmelden…</translation>
    </message>
    <message>
        <source>The danger has passed. Everyone who was warned is told so.</source>
        <translation>Het gevaar is voorbij. Iedereen die gewaarschuwd is, krijgt dat te horen.</translation>
    </message>
    <message>
        <source>If you let it end, people hear nothing more, and keep to what they were last told.</source>
        <translation>Laat u het aflopen, dan horen de mensen niets meer en houden ze zich aan het laatste bericht.</translation>
    </message>
    <message>
        <source>%1 approved this, but another message of the incident has gone out since.</source>
        <translation>%1 heeft dit goedgekeurd, maar daarna is een ander bericht van het incident uitgezonden.</translation>
    </message>
    <message>
        <source>This all-clear goes out with it</source>
        <translation>Deze afmelding gaat tegelijk uit</translation>
    </message>
    <message>
        <source>Send this update and its all-clear?</source>
        <translation>Dit vervolg en de afmelding uitzenden?</translation>
    </message>
    <message>
        <source>Phones sound again.</source>
        <translation>De telefoons gaan opnieuw af.</translation>
    </message>
    <message>
        <source>The all-clear for those who drop out</source>
        <translation>De afmelding voor wie afvalt</translation>
    </message>
    <message>
        <source>Change it too, or choose Change again if it is still right.</source>
        <translation>Pas die ook aan, of kies nog eens Wijzigen als ze nog klopt.</translation>
    </message>
    <message>
        <source>Change the plume…</source>
        <translation>Pluim wijzigen…</translation>
    </message>
    <message>
        <source>Plume</source>
        <translation>Pluim</translation>
    </message>
    <message>
        <source>No area yet. Search a place, then draw a polygon, an oval or a plume.</source>
        <translation>Nog geen gebied. Zoek een plaats en teken een polygoon, ovaal of pluim.</translation>
    </message>
    <message>
        <source>Language of the translation</source>
        <translation>Taal van de vertaling</translation>
    </message>
    <message>
        <source>Other places that it applies to</source>
        <translation>Andere plaatsen waarvoor het geldt</translation>
    </message>
    <message>
        <source>Change its text…</source>
        <translation>Tekst wijzigen…</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Weglaten</translation>
    </message>
    <message>
        <source>Use this wind</source>
        <translation>Neem deze wind</translation>
    </message>
    <message>
        <source>Looking up the wind…</source>
        <translation>De wind wordt opgezocht…</translation>
    </message>
    <message>
        <source>No measured wind is to be had. Ask the unit on the spot.</source>
        <translation>Geen windmeting beschikbaar. Vraag het de eenheid ter plaatse.</translation>
    </message>
    <message>
        <source>Say where the wind comes from.</source>
        <translation>Geef aan waar de wind vandaan komt.</translation>
    </message>
    <message>
        <source>There is no plume without a wind.</source>
        <translation>Zonder windrichting is er geen pluim.</translation>
    </message>
    <message>
        <source>The area lies at the border with %1.</source>
        <translation>Het gebied ligt aan de grens met %1.</translation>
    </message>
    <message>
        <source>German instead of English</source>
        <translation>Duits in plaats van Engels</translation>
    </message>
    <message>
        <source>French instead of English</source>
        <translation>Frans in plaats van Engels</translation>
    </message>
    <message>
        <source>Sent at %1.</source>
        <translation>Uitgezonden op %1.</translation>
    </message>
    <message>
        <source>It never went on air.</source>
        <translation>Het is nooit in de lucht geweest.</translation>
    </message>
    <message>
        <source>%1, until %2 at the latest.</source>
        <translation>%1, uiterlijk tot %2.</translation>
    </message>
    <message>
        <source>Ended at %1, after %2.</source>
        <translation>Geëindigd op %1, na %2.</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>from the %1 (%2°), %3 m/s</source>
        <translation>uit het %1 (%2°), %3 m/s</translation>
    </message>
    <message>
        <source>calm or variable</source>
        <translation>windstil of veranderlijk</translation>
    </message>
    <message>
        <source>Forecast for %1: %2 · %3</source>
        <translation>Verwachting voor %1: %2 · %3</translation>
    </message>
    <message>
        <source>Measured at %1, %2 ago: %3 · %4</source>
        <translation>Meetstation %1, %2 geleden: %3 · %4</translation>
    </message>
    <message>
        <source>The danger reaches no further</source>
        <translation>Het gevaar reikt niet verder</translation>
    </message>
    <message>
        <source>Also warned by other means</source>
        <translation>Ook anders gewaarschuwd</translation>
    </message>
    <message>
        <source>Agreed with its sender</source>
        <translation>Afgestemd met de afzender</translation>
    </message>
    <message>
        <source>This danger is greater</source>
        <translation>Dit gevaar is groter</translation>
    </message>
    <message>
        <source>They hear of it by other means</source>
        <translation>Zij horen het op een andere manier</translation>
    </message>
    <message>
        <source>Their all-clear comes later</source>
        <translation>Hun afmelding volgt later</translation>
    </message>
    <message>
        <source>There is no more information yet</source>
        <translation>Er is nog geen nadere informatie</translation>
    </message>
    <message>
        <source>Opened, and it is right</source>
        <translation>Geopend, en de link klopt</translation>
    </message>
    <message>
        <source>Called, and it is right</source>
        <translation>Gebeld, en het nummer klopt</translation>
    </message>
    <message>
        <source>The source lies outside the area</source>
        <translation>De bron ligt buiten het gebied</translation>
    </message>
    <message>
        <source>Looked up, and it is right</source>
        <translation>Opgezocht, en de naam klopt</translation>
    </message>
    <message>
        <source>Acute danger; no time to wait</source>
        <translation>Acuut gevaar; geen tijd om te wachten</translation>
    </message>
    <message>
        <source>Nothing can be left out</source>
        <translation>Er kan niets uit</translation>
    </message>
    <message>
        <source>Not warned</source>
        <translation>Niet gewaarschuwd</translation>
    </message>
    <message>
        <source>Newly warned</source>
        <translation>Nieuw</translation>
    </message>
    <message>
        <source>Is cleared</source>
        <translation>Krijgt afmelding</translation>
    </message>
    <message>
        <source>Stays warned</source>
        <translation>Blijft gewaarschuwd</translation>
    </message>
    <message>
        <source>Drops out</source>
        <translation>Valt af</translation>
    </message>
    <message>
        <source>Last told, at %1: %2</source>
        <translation>Laatste bericht, om %1: %2</translation>
    </message>
    <message>
        <source>Its all-clear needs attention: %1</source>
        <translation>De afmelding erbij vraagt aandacht: %1</translation>
    </message>
    <message>
        <source>If the MMC says that it has lapsed, set “rural_rule.enabled” to false.</source>
        <translation>Zegt het MMC dat die vervallen is, zet dan “rural_rule.enabled” op false.</translation>
    </message>
    <message>
        <source>Put a word in square brackets for what differs each time. [locatie], [website], [effectgebied?] and [rookrichting?] are filled from the map; the sentence of those last two is left out if they are empty.</source>
        <translation>Zet tussen rechte haken wat elke keer anders is. [locatie], [website], [effectgebied?] en [rookrichting?] komen van de kaart; zijn de laatste twee leeg, dan vervalt hun zin.</translation>
    </message>
    <message>
        <source>The all-clear would also reach people who are still in danger: %1.</source>
        <translation>De afmelding zou ook mensen bereiken die nog gevaar lopen: %1.</translation>
    </message>
    <message>
        <source>Leave those people out</source>
        <translation>Laat die mensen weg</translation>
    </message>
    <message>
        <source>The text names %1, but the plume starts at %2.</source>
        <translation>De tekst noemt %1, maar de pluim begint bij %2.</translation>
    </message>
    <message>
        <source>All-clear for: %1</source>
        <translation>Afmelden: %1</translation>
    </message>
    <message>
        <source>“%1” was stopped, and people have had no all-clear.</source>
        <translation>“%1” is gestopt, en de mensen hebben geen afmelding gehad.</translation>
    </message>
    <message>
        <source>People who dropped out of “%1” have had no all-clear yet.</source>
        <translation>Wie bij “%1” is afgevallen, heeft nog geen afmelding gehad.</translation>
    </message>
    <message>
        <source>those who dropped out</source>
        <translation>wie is afgevallen</translation>
    </message>
    <message>
        <source>“%1” ended at %2</source>
        <translation>“%1” is om %2 geëindigd</translation>
    </message>
    <message>
        <source>This also stops the all-clear that went with it.</source>
        <translation>Dit stopt ook de afmelding die erbij hoort.</translation>
    </message>
    <message>
        <source>The squares are used once the districts with their inhabitants are installed too.</source>
        <translation>De vierkanten tellen mee zodra ook de wijken met hun inwoners zijn geïnstalleerd.</translation>
    </message>
    <message>
        <source>The squares add up to the inhabitants in %1 of the %2 municipalities, and are used only there.</source>
        <translation>De vierkanten tellen in %1 van de %2 gemeenten op tot het inwonertal, en worden alleen daar gebruikt.</translation>
    </message>
    <message>
        <source>The map has no such streets.</source>
        <translation>Die stratenkaart staat niet in de kaart.</translation>
    </message>
    <message>
        <source>Nothing found: the map has no hectometre posts.</source>
        <translation>Niets gevonden: de kaart heeft geen hectometerpalen.</translation>
    </message>
    <message>
        <source>That hectometre post is not on the map.</source>
        <translation>Die hectometerpaal staat niet op de kaart.</translation>
    </message>
    <message>
        <source>Nothing found: the map has no streets or addresses.</source>
        <translation>Niets gevonden: de kaart heeft geen straten of adressen.</translation>
    </message>
    <message>
        <source>hectometre post</source>
        <translation>hectometerpaal</translation>
    </message>
    <message>
        <source>hospital</source>
        <translation>ziekenhuis</translation>
    </message>
    <message>
        <source>care home</source>
        <translation>zorginstelling</translation>
    </message>
    <message>
        <source>school</source>
        <translation>school</translation>
    </message>
    <message>
        <source>campsite</source>
        <translation>camping</translation>
    </message>
    <message>
        <source>station</source>
        <translation>station</translation>
    </message>
    <message>
        <source>water</source>
        <translation>water</translation>
    </message>
    <message>
        <source>neighbourhood</source>
        <translation>buurt</translation>
    </message>
    <message>
        <source>place</source>
        <translation>locatie</translation>
    </message>
    <message>
        <source>street; number %1 is not on the map</source>
        <translation>straat; nummer %1 staat niet op de kaart</translation>
    </message>
    <message>
        <source>postcode; number %1 is not on the map</source>
        <translation>postcode; nummer %1 staat niet op de kaart</translation>
    </message>
    <message>
        <source>junction</source>
        <translation>kruising</translation>
    </message>
    <message>
        <source>The streets of %1 are not on this machine.</source>
        <translation>De straten van %1 staan niet op deze computer.</translation>
    </message>
    <message>
        <source>The map needs %1 on the disk, which has %2 free.</source>
        <translation>De kaart heeft %1 schijfruimte nodig, en er is %2 vrij.</translation>
    </message>
    <message>
        <source>size unknown</source>
        <translation>grootte onbekend</translation>
    </message>
    <message>
        <source>(%1 is here already)</source>
        <translation>(%1 is al binnen)</translation>
    </message>
    <message>
        <source>To download: at least %1. The disk has %2 free.</source>
        <translation>Te downloaden: minstens %1. Op de schijf is %2 vrij.</translation>
    </message>
    <message>
        <source>Asking for the sizes</source>
        <translation>Groottes opvragen</translation>
    </message>
    <message>
        <source>Borders, roads and masts</source>
        <translation>Grenzen, wegen en masten</translation>
    </message>
    <message>
        <source>%1: no official layer was recognised. Expected an OpenStreetMap extract, or CBS regions, municipalities, districts or squares with inhabitants, postcodes, roads, railways or masts.</source>
        <translation>%1: geen officiële laag herkend. Verwacht: een uitsnede van OpenStreetMap, of CBS-regio’s, gemeenten, wijken of vierkanten met inwoners, postcodes, wegen, spoorwegen of masten.</translation>
    </message>
    <message>
        <source>these hectometre posts name no road. Import them together with their road sections.</source>
        <translation>deze hectometerpalen noemen geen weg. Importeer ze samen met hun wegvakken.</translation>
    </message>
    <message>
        <source>Listing streets and addresses</source>
        <translation>Straten en adressen ordenen</translation>
    </message>
    <message>
        <source>nothing in it lies in or near the Netherlands.</source>
        <translation>niets erin ligt in of bij Nederland.</translation>
    </message>
    <message>
        <source>it holds no streets, buildings or addresses.</source>
        <translation>er staan geen straten, gebouwen of adressen in.</translation>
    </message>
    <message>
        <source>it has more than %1 nodes. Import it by province.</source>
        <translation>er staan meer dan %1 punten in. Importeer per provincie.</translation>
    </message>
    <message>
        <source>%1: the file is larger than the limit of %2 MB. Import it by province.</source>
        <translation>%1: het bestand is groter dan de limiet van %2 MB. Importeer per provincie.</translation>
    </message>
    <message>
        <source>%1: the file is damaged or cut off (%2).</source>
        <translation>%1: het bestand is beschadigd of afgebroken (%2).</translation>
    </message>
    <message>
        <source>Inhabitants per 100 m</source>
        <translation>Inwoners per 100 m</translation>
    </message>
    <message>
        <source>Inhabitants per 500 m</source>
        <translation>Inwoners per 500 m</translation>
    </message>
    <message>
        <source>Roads with hectometre posts</source>
        <translation>Wegen met hectometerpalen</translation>
    </message>
    <message>
        <source>Map tiles from %1 lie over this map, unless they fail or are turned off in the menu.</source>
        <translation>Kaarttegels van %1 liggen over deze kaart, tenzij ze uitvallen of in het menu zijn uitgezet.</translation>
    </message>
    <message>
        <source>Download the map</source>
        <translation>Kaart downloaden</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Downloaden</translation>
    </message>
    <message>
        <source>The map stays as it is until everything is in. A download that is broken off goes on where it ended.</source>
        <translation>De kaart blijft zoals die is tot alles binnen is. Een afgebroken download gaat verder waar die was.</translation>
    </message>
    <message>
        <source>Remove these streets…</source>
        <translation>Deze straten verwijderen…</translation>
    </message>
    <message>
        <source>Its streets and addresses go off the map, at every seat.</source>
        <translation>De straten en adressen verdwijnen van de kaart, op elke werkplek.</translation>
    </message>
    <message>
        <source>%1 addresses</source>
        <translation>%1 adressen</translation>
    </message>
    <message>
        <source>not on this machine</source>
        <translation>niet op deze computer</translation>
    </message>
    <message>
        <source>The map is official. Without a network it has no streets or addresses yet.</source>
        <translation>De kaart is officieel. Zonder netwerk heeft die nog geen straten of adressen.</translation>
    </message>
    <message>
        <source>Place or address…</source>
        <translation>Plaats of adres…</translation>
    </message>
    <message>
        <source>A place, address, postcode, “street / street”, “A15 hmp 45,2 re” or coordinates (Ctrl+F)</source>
        <translation>Een plaats, adres, postcode, “straat / straat”, “A15 hmp 45,2 re” of coördinaten (Ctrl+F)</translation>
    </message>
    <message>
        <source>Map tiles</source>
        <translation>Kaarttegels</translation>
    </message>
    <message>
        <source>Inzetgebied of %1</source>
        <translation>Inzetgebied van %1</translation>
    </message>
    <message>
        <source>A P 1 needs a street, or other words that tell the crew where to go.</source>
        <translation>Bij een P 1 hoort een straat, of een andere aanduiding waar de ploeg heen moet.</translation>
    </message>
    <message>
        <source>Alerts that are or may be on air</source>
        <translation>Alerts die (mogelijk) in de lucht zijn</translation>
    </message>
    <message>
        <source>Drafts that wait</source>
        <translation>Concepten die wachten</translation>
    </message>
    <message>
        <source>Open incidents</source>
        <translation>Open incidenten</translation>
    </message>
    <message>
        <source>Committed units</source>
        <translation>Ingezette eenheden</translation>
    </message>
    <message>
        <source>%1, until %2</source>
        <translation>%1, tot %2</translation>
    </message>
    <message>
        <source>without its acknowledgement</source>
        <translation>zonder haar bevestiging</translation>
    </message>
    <message>
        <source>This briefing has been acknowledged already.</source>
        <translation>Deze briefing is al bevestigd.</translation>
    </message>
    <message>
        <source>T+2 needs two outages, and the name of whoever declared it for the SMB.</source>
        <translation>Voor T+2 zijn twee uitgevallen meldkamers nodig, en de naam van wie het namens het SMB vaststelde.</translation>
    </message>
    <message>
        <source>This step records no time.</source>
        <translation>Bij deze stap hoort geen tijdstip.</translation>
    </message>
    <message>
        <source>The time of the report must lie in the past 24 hours.</source>
        <translation>Het tijdstip van de melding moet in de afgelopen 24 uur liggen.</translation>
    </message>
    <message>
        <source>Approved requests are in the queue of the NCC.</source>
        <translation>Goedgekeurde verzoeken staan bij het NCC in de wachtrij.</translation>
    </message>
    <message>
        <source>The NCC does not work on this site, and does not see it. Read out the text and the area.</source>
        <translation>Het NCC werkt niet op deze installatie en ziet het dus niet. Lees de tekst en het gebied voor.</translation>
    </message>
    <message>
        <source>%1: the street map is damaged. Import or download it again.</source>
        <translation>%1: de stratenkaart is beschadigd. Importeer of download haar opnieuw.</translation>
    </message>
    <message>
        <source>Briefing acknowledged</source>
        <translation>Briefing bevestigd</translation>
    </message>
    <message>
        <source>Offered back</source>
        <translation>Teruggave aangeboden</translation>
    </message>
    <message>
        <source>T+2 declared</source>
        <translation>T+2 vastgesteld</translation>
    </message>
    <message>
        <source>Give the strandpaal&apos;s number, such as 45 or 45,5.</source>
        <translation>Geef het nummer van de strandpaal, zoals 45 of 45,5.</translation>
    </message>
    <message>
        <source>The list has no strandpaal “%1”. Click the spot on the map.</source>
        <translation>Strandpaal “%1” staat niet in de lijst. Klik de plek aan op de kaart.</translation>
    </message>
    <message>
        <source>There are several. Type one of these: %1.</source>
        <translation>Dat nummer komt vaker voor. Typ een van deze: %1.</translation>
    </message>
    <message>
        <source>The inzetgebied of %1 runs past the strandpalen in the list.</source>
        <translation>Het inzetgebied van %1 loopt voorbij de strandpalen in de lijst.</translation>
    </message>
    <message>
        <source>An inzetgebied runs between two strandpalen, such as 59,5 and 64.</source>
        <translation>Een inzetgebied loopt tussen twee strandpalen, zoals 59,5 en 64.</translation>
    </message>
    <message>
        <source>It is in their inzetgebied.</source>
        <translation>Het ligt in hun inzetgebied.</translation>
    </message>
    <message>
        <source>%1 is not signed in, and the KWC alarms an alarmploeg only in daylight. Its own control room can at any hour.</source>
        <translation>%1 is niet ingemeld, en het KWC alarmeert een alarmploeg alleen in de daglichtperiode. De regionale meldkamer kan dat altijd.</translation>
    </message>
    <message>
        <source>IBGS, %1, as the region has it</source>
        <translation>IBGS, %1, volgens de regio</translation>
    </message>
    <message>
        <source>Baken does not know “%1”. This is the need for %2; the incident may need more.</source>
        <translation>Baken kent “%1” niet. Dit is de inzetbehoefte voor %2; er kan meer nodig zijn.</translation>
    </message>
    <message>
        <source>The MAR does not know the kind “%1”, so it will not propose %2.</source>
        <translation>De MAR kent de soort “%1” niet, en stelt %2 dus niet voor.</translation>
    </message>
    <message>
        <source>Dispatch, command, scaling up</source>
        <translation>Uitgifte, regie en opschaling</translation>
    </message>
    <message>
        <source>A takeover lasts at most four weeks. It can be renewed.</source>
        <translation>Een overname duurt hoogstens vier weken, en kan worden verlengd.</translation>
    </message>
    <message>
        <source>That was about “%1”. If this is another matter, close that procedure first.</source>
        <translation>Dat ging over “%1”. Gaat dit over iets anders, sluit die procedure dan eerst af.</translation>
    </message>
    <message>
        <source>The NCC warns the whole country about “%1”, and urges the regions to send nothing about that. Send this only if it is about something else.</source>
        <translation>Het NCC waarschuwt het hele land over “%1”, en verzoekt de regio&apos;s dringend daarover niets uit te zenden. Zend dit alleen uit als het over iets anders gaat.</translation>
    </message>
    <message>
        <source>The mandate of %1 is for %2, and the area lies in %3.</source>
        <translation>Het mandaat van %1 geldt voor %2, en het gebied ligt in %3.</translation>
    </message>
    <message>
        <source>The area covers land of %1, where %2 may not broadcast. Ask the NCC to send it: clipping leaves the people there unwarned.</source>
        <translation>Het gebied beslaat grond van %1, waar %2 niet mag uitzenden. Vraag het NCC om uit te zenden: met bijsnijden blijven de mensen daar ongewaarschuwd.</translation>
    </message>
    <message>
        <source>control room %1</source>
        <translation>meldkamer %1</translation>
    </message>
    <message>
        <source>Ring %1 (the contact list has no number).</source>
        <translation>Bel %1 (geen nummer in de contactlijst).</translation>
    </message>
    <message>
        <source>Ring %1: %2.</source>
        <translation>Bel %1: %2.</translation>
    </message>
    <message>
        <source>The all-clear does not say where. It must be readable without the warning.</source>
        <translation>De afmelding zegt niet waar. Ze moet zonder de waarschuwing te begrijpen zijn.</translation>
    </message>
    <message>
        <source>The MMC can send for you.</source>
        <translation>Het MMC kan voor u uitzenden.</translation>
    </message>
    <message>
        <source>Your buddy may broadcast in your area, but is not told by Baken.</source>
        <translation>Uw buddy mag in uw gebied uitzenden, maar hoort dit niet van Baken.</translation>
    </message>
    <message>
        <source>Your buddy %1 may broadcast here only after taking you over; the NCC may at once.</source>
        <translation>Uw buddy %1 mag hier pas uitzenden na een overname; het NCC mag dat meteen.</translation>
    </message>
    <message>
        <source>An adjacent control room or the NCC can send for you.</source>
        <translation>Een aangrenzende meldkamer of het NCC kan voor u uitzenden.</translation>
    </message>
    <message>
        <source>None named: wherever the control room may send</source>
        <translation>Geen: overal waar de meldkamer mag uitzenden</translation>
    </message>
    <message>
        <source>This is the practice map. The official one has exact borders and streets.</source>
        <translation>Dit is de oefenkaart. De officiële heeft exacte grenzen en straten.</translation>
    </message>
    <message>
        <source>The buddy sends for you when your links fail. One that is not adjacent must take you over first.</source>
        <translation>De buddy zendt voor u uit als uw verbindingen uitvallen. Grenst die niet aan uw gebied, dan is eerst een overname nodig.</translation>
    </message>
    <message>
        <source>Contact list</source>
        <translation>Contactlijst</translation>
    </message>
    <message>
        <source>Baken gives these numbers wherever someone must be rung.</source>
        <translation>Baken noemt deze nummers overal waar iemand gebeld moet worden.</translation>
    </message>
    <message>
        <source>Contact list…</source>
        <translation>Contactlijst…</translation>
    </message>
    <message>
        <source>Units that were paged for “%1” still count as committed.</source>
        <translation>Eenheden die zijn gealarmeerd voor “%1” gelden nog als ingezet.</translation>
    </message>
    <message>
        <source>%1 hands your work back. Read the briefing and acknowledge it.</source>
        <translation>%1 geeft uw werk terug. Lees de briefing en bevestig die.</translation>
    </message>
    <message>
        <source>Your control room now carries %1. Read the briefing and acknowledge it.</source>
        <translation>Uw meldkamer neemt nu waar voor %1. Lees de briefing en bevestig die.</translation>
    </message>
    <message>
        <source>%1 has yet to acknowledge the briefing.</source>
        <translation>%1 moet de briefing nog bevestigen.</translation>
    </message>
    <message>
        <source>%1, since %2. Steps for your control room: %3.</source>
        <translation>%1, sinds %2. Stappen voor uw meldkamer: %3.</translation>
    </message>
    <message>
        <source>“%1” reaches beyond your region. Inform the others, and put it in LCMS.</source>
        <translation>“%1” reikt buiten uw regio. Informeer de anderen, en zet het in LCMS.</translation>
    </message>
    <message>
        <source>Why the decider approves all the same</source>
        <translation>Waarom de beslisser toch goedkeurt</translation>
    </message>
    <message>
        <source>Approved; only the NCC can send it.</source>
        <translation>Goedgekeurd; alleen het NCC kan het uitzenden.</translation>
    </message>
    <message>
        <source>After a decision here, the NCC must send it.</source>
        <translation>Na het besluit hier moet het NCC het uitzenden.</translation>
    </message>
    <message>
        <source>Approve all the same?</source>
        <translation>Toch goedkeuren?</translation>
    </message>
    <message>
        <source>Read the briefing…</source>
        <translation>Briefing lezen…</translation>
    </message>
    <message>
        <source>Record T+2</source>
        <translation>T+2 vastleggen</translation>
    </message>
    <message>
        <source>offered back</source>
        <translation>gaat terug</translation>
    </message>
    <message>
        <source>%1 are down, but the SMB has not declared T+2</source>
        <translation>%1 zijn uitgevallen, maar het SMB heeft T+2 niet vastgesteld</translation>
    </message>
    <message>
        <source>A national site.</source>
        <translation>Een landelijke locatie.</translation>
    </message>
    <message>
        <source>Briefing for %1</source>
        <translation>Briefing voor %1</translation>
    </message>
    <message>
        <source>We take this back</source>
        <translation>Wij nemen dit terug</translation>
    </message>
    <message>
        <source>We take this on</source>
        <translation>Wij nemen dit over</translation>
    </message>
    <message>
        <source>End it without that</source>
        <translation>Toch beëindigen</translation>
    </message>
    <message>
        <source>The takeover goes on until %1 has acknowledged this briefing.</source>
        <translation>De overname loopt door tot %1 deze briefing heeft bevestigd.</translation>
    </message>
    <message>
        <source>The Strategisch Meldkamerberaad (SMB) declares T+2. It ends when fewer than two are down.</source>
        <translation>Het Strategisch Meldkamerberaad (SMB) stelt T+2 vast. Het eindigt als er minder dan twee zijn uitgevallen.</translation>
    </message>
    <message>
        <source>Declared by</source>
        <translation>Vastgesteld door</translation>
    </message>
    <message>
        <source>Give its first and last strandpaal, or draw round the beach and the sea in front of it.</source>
        <translation>Geef de eerste en de laatste strandpaal, of teken om het strand en de zee ervoor.</translation>
    </message>
    <message>
        <source>Strandpalen</source>
        <translation>Strandpalen</translation>
    </message>
    <message>
        <source>Inzetgebied</source>
        <translation>Inzetgebied</translation>
    </message>
    <message>
        <source>Practice list: the capcodes date from 2011; positions, strandpalen and KNRM crews are invented.</source>
        <translation>Oefenlijst: de capcodes zijn van 2011; posities, strandpalen en KNRM-bemanningen zijn verzonnen.</translation>
    </message>
    <message>
        <source>Strandpaal</source>
        <translation>Strandpaal</translation>
    </message>
    <message>
        <source>Type the strandpaal, click the spot on the map, or search for it.</source>
        <translation>Typ de strandpaal, klik de plek aan op de kaart, of zoek die op.</translation>
    </message>
    <message>
        <source>Paged by hand. Its units are not proposed until they have ended.</source>
        <translation>Met de hand gealarmeerd. Deze eenheden worden pas na afmelden weer voorgesteld.</translation>
    </message>
    <message>
        <source>The NCTV has not decided yet.</source>
        <translation>De NCTV heeft nog niet besloten.</translation>
    </message>
    <message>
        <source>%1 of %2 control rooms have acknowledged.</source>
        <translation>%1 van de %2 meldkamers hebben bevestigd.</translation>
    </message>
    <message>
        <source>Not yet acknowledged: %1.</source>
        <translation>Nog niet bevestigd: %1.</translation>
    </message>
    <message>
        <source>reported at %1</source>
        <translation>gemeld om %1</translation>
    </message>
    <message>
        <source>Reported at</source>
        <translation>Gemeld om</translation>
    </message>
    <message>
        <source>the %1</source>
        <translation>het %1</translation>
    </message>
    <message>
        <source>At %1 the NCTV decided not to send about “%2”. Record their new decision, or say why this is another matter.</source>
        <translation>Om %1 besloot de NCTV niet uit te zenden over “%2”. Leg het nieuwe besluit vast, of zeg waarom dit over iets anders gaat.</translation>
    </message>
    <message>
        <source>The answers under “%1” call for another text. This one may give a number that does not work.</source>
        <translation>De antwoorden bij “%1” vragen om een andere tekst. Deze noemt mogelijk een nummer dat niet werkt.</translation>
    </message>
    <message>
        <source>%1: %2 (recorded at %3 by %4)</source>
        <translation>%1: %2 (om %3 vastgelegd door %4)</translation>
    </message>
    <message>
        <source>the encoding “%1” is not known. Save the file as UTF-8.</source>
        <translation>de codering “%1” is onbekend. Sla het bestand op als UTF-8.</translation>
    </message>
    <message>
        <source>this is not %1, as the file says. Save it as UTF-8.</source>
        <translation>dit is geen %1, zoals het bestand zegt. Sla het op als UTF-8.</translation>
    </message>
    <message>
        <source>Columns that are not used: %1.</source>
        <translation>Kolommen die niet worden gebruikt: %1.</translation>
    </message>
    <message>
        <source>Keys that are not used: %1.</source>
        <translation>Sleutels die niet worden gebruikt: %1.</translation>
    </message>
    <message>
        <source>Line %1 is taken as a title: “%2”.</source>
        <translation>Regel %1 is opgevat als titel: “%2”.</translation>
    </message>
    <message>
        <source>Taken as comments: %1.</source>
        <translation>Opgevat als commentaar: %1.</translation>
    </message>
    <message>
        <source>there are no templates in it.</source>
        <translation>er staan geen sjablonen in.</translation>
    </message>
    <message>
        <source>there is no brigade or station in it.</source>
        <translation>er staat geen brigade of station in.</translation>
    </message>
    <message>
        <source>this ZIP file is empty or damaged.</source>
        <translation>dit ZIP-bestand is leeg of beschadigd.</translation>
    </message>
    <message>
        <source>This text has no area, and is left out: “%1”</source>
        <translation>Deze tekst heeft geen gebied en is weggelaten: “%1”</translation>
    </message>
    <message>
        <source>Feature %1</source>
        <translation>Object %1</translation>
    </message>
    <message>
        <source>The layer “%1” is not used.</source>
        <translation>De laag “%1” wordt niet gebruikt.</translation>
    </message>
    <message>
        <source>Rows that are left out, as water, abroad, local roads or masts without a mobile network: %1.</source>
        <translation>Rijen die zijn weggelaten als water, buitenland, lokale weg of mast zonder mobiel netwerk: %1.</translation>
    </message>
    <message>
        <source>It looks like RD New in kilometres; Baken needs metres.</source>
        <translation>Het lijkt RD New in kilometers; Baken heeft meters nodig.</translation>
    </message>
    <message>
        <source>It looks like UTM or Web Mercator, which the file does not state. Is its .prj file missing?</source>
        <translation>Het lijkt UTM of Web Mercator, maar dat staat niet in het bestand. Ontbreekt het .prj-bestand?</translation>
    </message>
    <message>
        <source>Use degrees (WGS 84) or metres (RD New), and check the decimal marks.</source>
        <translation>Gebruik graden (WGS 84) of meters (RD New) en controleer de decimaaltekens.</translation>
    </message>
    <message>
        <source>%1, %2 is not in or near the Netherlands.</source>
        <translation>%1, %2 ligt niet in of bij Nederland.</translation>
    </message>
    <message>
        <source>Others are, so numbers seem to have shifted or gone missing. In KML, a space separates the points, and a comma only the numbers of one point.</source>
        <translation>Andere punten wel, dus er lijken getallen verschoven of weggevallen. In KML scheidt een spatie de punten, en een komma alleen de getallen van één punt.</translation>
    </message>
    <message>
        <source>The file is of another country, or states the wrong projection.</source>
        <translation>Het bestand gaat over een ander land of noemt de verkeerde projectie.</translation>
    </message>
    <message>
        <source>it holds several files: %1. Unpack it, and choose one.</source>
        <translation>er zitten meerdere bestanden in: %1. Pak het uit en kies er één.</translation>
    </message>
    <message>
        <source>The sheet “%1” is not used.</source>
        <translation>Het werkblad “%1” wordt niet gebruikt.</translation>
    </message>
    <message>
        <source>It does not state its projection in full. The positions are taken as RD New.</source>
        <translation>De projectie staat er niet volledig in. De posities zijn opgevat als RD New.</translation>
    </message>
    <message>
        <source>there is no map file among %1.</source>
        <translation>er zit geen kaartbestand bij %1.</translation>
    </message>
    <message>
        <source>Files in it that are not used: %1.</source>
        <translation>Bestanden erin die niet worden gebruikt: %1.</translation>
    </message>
    <message>
        <source>Its pictures and its links to other files are not used.</source>
        <translation>De afbeeldingen en de verwijzingen naar andere bestanden worden niet gebruikt.</translation>
    </message>
    <message>
        <source>The file&apos;s sender marked it as a test.</source>
        <translation>De afzender heeft het bestand als test gemarkeerd.</translation>
    </message>
    <message>
        <source>The file&apos;s sender marked it as an exercise.</source>
        <translation>De afzender heeft het bestand als oefening gemarkeerd.</translation>
    </message>
    <message>
        <source>The file is not meant for the public.</source>
        <translation>Het bestand is niet voor het publiek bedoeld.</translation>
    </message>
    <message>
        <source>The file had expired when it was opened.</source>
        <translation>Het bestand was bij het openen al verlopen.</translation>
    </message>
    <message>
        <source>The file is meant for later, and an NL-Alert goes out at once.</source>
        <translation>Het bestand is voor later bedoeld, en een NL-Alert gaat direct uit.</translation>
    </message>
    <message>
        <source>The file has different texts for different areas.</source>
        <translation>Het bestand heeft verschillende teksten voor verschillende gebieden.</translation>
    </message>
    <message>
        <source>Open it in the window, which offers a draft for each, or choose one with --text 1, --text 2 and so on.</source>
        <translation>Open het in het venster, dat voor elke tekst een concept aanbiedt, of kies er één met --text 1, --text 2 enzovoort.</translation>
    </message>
    <message>
        <source>Ask its sender whether it must go out now.</source>
        <translation>Vraag de afzender of het nu uit moet.</translation>
    </message>
    <message>
        <source>The text in %1 is left out: %2</source>
        <translation>De tekst in %1 is weggelaten: %2</translation>
    </message>
    <message>
        <source>Its areas are warned for different times. All get the longest, %1 minutes.</source>
        <translation>De gebieden hebben elk een andere duur. Alle krijgen de langste, %1 minuten.</translation>
    </message>
    <message>
        <source>This text is not marked as Dutch, but stands where the Dutch goes: %1</source>
        <translation>Deze tekst is niet als Nederlands gemarkeerd, maar staat op de plaats van het Nederlands: %1</translation>
    </message>
    <message>
        <source>Not in the message: %1.</source>
        <translation>Niet in het bericht: %1.</translation>
    </message>
    <message>
        <source>The file is imported</source>
        <translation>Het bestand is geïmporteerd</translation>
    </message>
    <message>
        <source>This is the first of %1 drafts. The others wait in the list above the message, and each must be submitted.</source>
        <translation>Dit is het eerste van %1 concepten. De andere staan in de lijst boven het bericht; elk moet apart worden ingediend.</translation>
    </message>
    <message>
        <source>Take the area</source>
        <translation>Gebied overnemen</translation>
    </message>
    <message>
        <source>What the file holds</source>
        <translation>Inhoud van het bestand</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>With the text: a new draft for each</source>
        <translation>Met de tekst: voor elk een nieuw concept</translation>
    </message>
    <message>
        <source>Make %1 drafts</source>
        <translation>%1 concepten maken</translation>
    </message>
    <message>
        <source>Make a draft</source>
        <translation>Concept maken</translation>
    </message>
    <message>
        <source>Left out or assumed</source>
        <translation>Weggelaten of aangenomen</translation>
    </message>
    <message>
        <source>Left out, since they are no surface: %1.</source>
        <translation>Weggelaten, want het zijn geen vlakken: %1.</translation>
    </message>
    <message>
        <source>It looks like RD New with x and y swapped, or like Belgian Lambert without its .prj file.</source>
        <translation>Het lijkt RD New met x en y verwisseld, of Belgisch Lambert zonder het .prj-bestand.</translation>
    </message>
    <message>
        <source>the file is cut off or damaged here.</source>
        <translation>het bestand is hier afgebroken of beschadigd.</translation>
    </message>
    <message>
        <source>this Shapefile is damaged, or lacks its .shx file.</source>
        <translation>deze Shapefile is beschadigd of mist het .shx-bestand.</translation>
    </message>
    <message>
        <source>Some positions had their two numbers swapped. They are taken the right way round.</source>
        <translation>Bij sommige posities waren de twee getallen verwisseld. Ze zijn in de goede volgorde overgenomen.</translation>
    </message>
    <message>
        <source>It is not clear which text this translates, so it is left out: %1</source>
        <translation>Het is niet duidelijk welke tekst dit vertaalt, dus het is weggelaten: %1</translation>
    </message>
    <message>
        <source>This is an all-clear. Start one for the right alert on the board, and then open the file again.</source>
        <translation>Dit is een afmeldbericht. Begin er onder Overzicht een bij het juiste bericht en open het bestand dan opnieuw.</translation>
    </message>
    <message>
        <source>This alert belongs to another exercise.</source>
        <translation>Dit bericht hoort bij een andere oefening.</translation>
    </message>
    <message>
        <source>Simulated refusal by the broker.</source>
        <translation>Gesimuleerde weigering door de broker.</translation>
    </message>
    <message>
        <source>This exercise has ended.</source>
        <translation>Deze oefening is afgelopen.</translation>
    </message>
    <message>
        <source>Choose at least one role for a trainee.</source>
        <translation>Kies minstens één rol voor een cursist.</translation>
    </message>
    <message>
        <source>That seat is taken.</source>
        <translation>Die plaats is bezet.</translation>
    </message>
    <message>
        <source>A remark needs your name, a text, and an event that has arrived.</source>
        <translation>Een opmerking heeft uw naam nodig, een tekst, en een gebeurtenis die al is geweest.</translation>
    </message>
    <message>
        <source>You cannot judge an exercise that you played yourself.</source>
        <translation>U kunt een oefening die u zelf speelde niet beoordelen.</translation>
    </message>
    <message>
        <source>The message book has no text “%1”.</source>
        <translation>Het berichtenboek heeft geen tekst “%1”.</translation>
    </message>
    <message>
        <source>Baken&apos;s own exercise stays as it is. This one is kept as “%1”.</source>
        <translation>De oefening van Baken zelf blijft zoals ze is. Deze is bewaard als “%1”.</translation>
    </message>
    <message>
        <source>Write what the trainees hear.</source>
        <translation>Schrijf op wat de cursisten te horen krijgen.</translation>
    </message>
    <message>
        <source>Give the planted fault a text, an area or a duration of its own.</source>
        <translation>Geef de ingebouwde fout een eigen tekst, gebied of duur.</translation>
    </message>
    <message>
        <source>Draw the area that must be warned.</source>
        <translation>Teken het gebied dat gewaarschuwd moet worden.</translation>
    </message>
    <message>
        <source>model answer</source>
        <translation>modelantwoord</translation>
    </message>
    <message>
        <source>The model answer itself would not pass. %1</source>
        <translation>Het modelantwoord zou zelf niet slagen. %1</translation>
    </message>
    <message>
        <source>Say what the planted fault is.</source>
        <translation>Zeg wat de ingebouwde fout is.</translation>
    </message>
    <message>
        <source>planted fault</source>
        <translation>ingebouwde fout</translation>
    </message>
    <message>
        <source>event %1</source>
        <translation>gebeurtenis %1</translation>
    </message>
    <message>
        <source>Baken&apos;s own exercises stay as they are. Make a copy instead.</source>
        <translation>De oefeningen van Baken zelf blijven zoals ze zijn. Maak een kopie.</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>niet beoordeeld</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>voldoende</translation>
    </message>
    <message>
        <source>for the trainer</source>
        <translation>voor de trainer</translation>
    </message>
    <message>
        <source>not passed</source>
        <translation>onvoldoende</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Uitslag</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Telt mee</translation>
    </message>
    <message>
        <source>Trainer</source>
        <translation>Trainer</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Opmerkingen</translation>
    </message>
    <message>
        <source>Rightly, nothing was sent.</source>
        <translation>Er is terecht niets verstuurd.</translation>
    </message>
    <message>
        <source>Send nothing here.</source>
        <translation>Verstuur hier niets.</translation>
    </message>
    <message>
        <source>It is the right kind of message.</source>
        <translation>Het is het juiste soort bericht.</translation>
    </message>
    <message>
        <source>Send an update from the board. With a new alert, the old one stays on air beside it.</source>
        <translation>Stuur een vervolg vanuit het Overzicht. Bij een nieuw bericht blijft het oude ernaast in de lucht.</translation>
    </message>
    <message>
        <source>This called for another kind of message: %1.</source>
        <translation>Hier hoorde een ander soort bericht: %1.</translation>
    </message>
    <message>
        <source>Answer this event: nothing went out.</source>
        <translation>Reageer op deze gebeurtenis: er is niets uitgegaan.</translation>
    </message>
    <message>
        <source>Keep those who were warned earlier in the area, or give them the all-clear. Now they heard nothing more.</source>
        <translation>Houd wie eerder is gewaarschuwd in het gebied, of geef ze een afmeldbericht. Nu hoorden ze niets meer.</translation>
    </message>
    <message>
        <source>Let it last at least %1. It ran out after %2.</source>
        <translation>Laat het minstens %1 duren. Het liep na %2 af.</translation>
    </message>
    <message>
        <source>Send sooner. It took %1, and the limit is %2.</source>
        <translation>Verstuur sneller. Het duurde %1, en de grens is %2.</translation>
    </message>
    <message>
        <source>It went out after %1; the limit is %2.</source>
        <translation>Het ging na %1 uit; de grens is %2.</translation>
    </message>
    <message>
        <source>Recorded: %1</source>
        <translation>Vastgelegd: %1</translation>
    </message>
    <message>
        <source>Record this step: %1</source>
        <translation>Leg deze stap vast: %1</translation>
    </message>
    <message>
        <source>Leave the message on air while it holds. It was stopped, and nothing took its place.</source>
        <translation>Laat het bericht in de lucht zolang het geldt. Het is gestopt, en er kwam niets voor in de plaats.</translation>
    </message>
    <message>
        <source>The message reached the phones.</source>
        <translation>Het bericht heeft de telefoons bereikt.</translation>
    </message>
    <message>
        <source>See that the message arrives. One that was refused must be offered again from the board.</source>
        <translation>Zorg dat het bericht aankomt. Een geweigerd bericht biedt u opnieuw aan vanuit het Overzicht.</translation>
    </message>
    <message>
        <source>A neighbour</source>
        <translation>Een buur</translation>
    </message>
    <message>
        <source>expected a list of texts between double quotes.</source>
        <translation>hier hoort een lijst met teksten tussen dubbele aanhalingstekens.</translation>
    </message>
    <message>
        <source>There is no step “%1”.</source>
        <translation>Er is geen stap “%1”.</translation>
    </message>
    <message>
        <source>An exercise has 1 to %1 events.</source>
        <translation>Een oefening heeft 1 tot %1 gebeurtenissen.</translation>
    </message>
    <message>
        <source>it comes before the event above it.</source>
        <translation>ze komt eerder dan de gebeurtenis erboven.</translation>
    </message>
    <message>
        <source>It names %1.</source>
        <translation>Het noemt %1.</translation>
    </message>
    <message>
        <source>Name the place, and spell it right: %1.</source>
        <translation>Noem de plaats, en spel die goed: %1.</translation>
    </message>
    <message>
        <source>Do not say %1: here that puts people in danger.</source>
        <translation>Zeg niet %1: dat brengt mensen hier in gevaar.</translation>
    </message>
    <message>
        <source>Do not give %1: that number does not work.</source>
        <translation>Geef %1 niet: dat nummer werkt niet.</translation>
    </message>
    <message>
        <source>It says %1.</source>
        <translation>Het zegt %1.</translation>
    </message>
    <message>
        <source>Say %1. That was missing.</source>
        <translation>Zeg %1. Dat ontbrak.</translation>
    </message>
    <message>
        <source>Does it say %1 in other words?</source>
        <translation>Zegt het %1 met andere woorden?</translation>
    </message>
    <message>
        <source>It gives %1.</source>
        <translation>Het geeft %1.</translation>
    </message>
    <message>
        <source>Give the number %1, and check it digit by digit.</source>
        <translation>Geef het nummer %1, en controleer het cijfer voor cijfer.</translation>
    </message>
    <message>
        <source>Baken cannot judge these words: “%1”</source>
        <translation>Deze woorden kan Baken niet beoordelen: “%1”</translation>
    </message>
    <message>
        <source>It reaches %1% of the people in danger.</source>
        <translation>Het bereikt %1% van de mensen in gevaar.</translation>
    </message>
    <message>
        <source>Take in everyone who is in danger. This reached %1% of them.</source>
        <translation>Neem iedereen mee die gevaar loopt. Dit bereikte %1% van hen.</translation>
    </message>
    <message>
        <source>Keep the area about as large as the danger. This alarmed %1 for nothing.</source>
        <translation>Houd het gebied ongeveer zo groot als het gevaar. Dit liet %1 voor niets schrikken.</translation>
    </message>
    <message>
        <source>This number works: %1.</source>
        <translation>Dit nummer werkt: %1.</translation>
    </message>
    <message>
        <source>Expect it to last %1.</source>
        <translation>Reken op %1.</translation>
    </message>
    <message>
        <source>After an incident of %1.</source>
        <translation>Naar een incident van %1.</translation>
    </message>
    <message>
        <source>Nothing of this incident went out, so there is nothing to practise.</source>
        <translation>Van dit incident is niets uitgezonden, dus er valt niets te oefenen.</translation>
    </message>
    <message>
        <source>Exercise saved</source>
        <translation>Oefening opgeslagen</translation>
    </message>
    <message>
        <source>Exercise removed</source>
        <translation>Oefening verwijderd</translation>
    </message>
    <message>
        <source>Make an exercise of it</source>
        <translation>Maak er een oefening van</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Vorm</translation>
    </message>
    <message>
        <source>Send nothing</source>
        <translation>Niets versturen</translation>
    </message>
    <message>
        <source>Own text</source>
        <translation>Eigen tekst</translation>
    </message>
    <message>
        <source>That the text must name, with commas between</source>
        <translation>Die de tekst moet noemen, met komma&apos;s ertussen</translation>
    </message>
    <message>
        <source>For the debrief</source>
        <translation>Voor de nabespreking</translation>
    </message>
    <message>
        <source>The last message must have arrived by the end</source>
        <translation>Het laatste bericht moet aan het eind zijn aangekomen</translation>
    </message>
    <message>
        <source>Right answer</source>
        <translation>Juiste antwoord</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Plaatsen</translation>
    </message>
    <message>
        <source>Model answer</source>
        <translation>Modelantwoord</translation>
    </message>
    <message>
        <source>Numbers to give</source>
        <translation>Te noemen nummers</translation>
    </message>
    <message>
        <source>Dead numbers</source>
        <translation>Dode nummers</translation>
    </message>
    <message>
        <source>Send within</source>
        <translation>Versturen binnen</translation>
    </message>
    <message>
        <source>Lasts at least</source>
        <translation>Duurt minstens</translation>
    </message>
    <message>
        <source>It must say</source>
        <translation>Het moet zeggen</translation>
    </message>
    <message>
        <source>It must not say</source>
        <translation>Het mag niet zeggen</translation>
    </message>
    <message>
        <source>Steps to record</source>
        <translation>Vast te leggen stappen</translation>
    </message>
    <message>
        <source>led by %1</source>
        <translation>geleid door %1</translation>
    </message>
    <message>
        <source>Passed.</source>
        <translation>Voldoende.</translation>
    </message>
    <message>
        <source>Not decided yet: a trainer must judge what Baken cannot.</source>
        <translation>Nog geen uitslag: een trainer moet beoordelen wat Baken niet kan.</translation>
    </message>
    <message>
        <source>Not passed.</source>
        <translation>Onvoldoende.</translation>
    </message>
    <message>
        <source>Do this differently: %1</source>
        <translation>Doe dit anders: %1</translation>
    </message>
    <message>
        <source>To remember: %1</source>
        <translation>Om te onthouden: %1</translation>
    </message>
    <message>
        <source>In danger</source>
        <translation>In gevaar</translation>
    </message>
    <message>
        <source>What was known</source>
        <translation>Wat bekend was</translation>
    </message>
    <message>
        <source>What was sent</source>
        <translation>Wat is verstuurd</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>Niets.</translation>
    </message>
    <message>
        <source>Send nothing.</source>
        <translation>Niets versturen.</translation>
    </message>
    <message>
        <source>Hatched: in danger. Red: warned. Green: given the all-clear.</source>
        <translation>Gearceerd: in gevaar. Rood: gewaarschuwd. Groen: afgemeld.</translation>
    </message>
    <message>
        <source>Trainer&apos;s remark…</source>
        <translation>Opmerking van de trainer…</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Gebeurtenis</translation>
    </message>
    <message>
        <source>Let it happen now</source>
        <translation>Nu laten gebeuren</translation>
    </message>
    <message>
        <source>Keep this event</source>
        <translation>Gebeurtenis bewaren</translation>
    </message>
    <message>
        <source>1. What happens</source>
        <translation>1. Wat er gebeurt</translation>
    </message>
    <message>
        <source>2. A good answer</source>
        <translation>2. Een goed antwoord</translation>
    </message>
    <message>
        <source>3. Planted fault (optional)</source>
        <translation>3. Ingebouwde fout (niet verplicht)</translation>
    </message>
    <message>
        <source>Who reports what, and where. Trainees are judged only on what they are told.</source>
        <translation>Wie meldt wat, en waar. Cursisten worden alleen beoordeeld op wat ze te horen krijgen.</translation>
    </message>
    <message>
        <source>stays as it is</source>
        <translation>blijft zoals ze is</translation>
    </message>
    <message>
        <source>works</source>
        <translation>werkt</translation>
    </message>
    <message>
        <source>is down: messages wait</source>
        <translation>ligt eruit: berichten wachten</translation>
    </message>
    <message>
        <source>refuses messages</source>
        <translation>weigert berichten</translation>
    </message>
    <message>
        <source>Trainees may see this area</source>
        <translation>Cursisten mogen dit zien</translation>
    </message>
    <message>
        <source>The whole country</source>
        <translation>Heel Nederland</translation>
    </message>
    <message>
        <source>After the start</source>
        <translation>Na de start</translation>
    </message>
    <message>
        <source>What the trainees hear</source>
        <translation>Wat de cursisten horen</translation>
    </message>
    <message>
        <source>The link to the network</source>
        <translation>De verbinding met het netwerk</translation>
    </message>
    <message>
        <source>Draw on the map who is in danger.</source>
        <translation>Teken op de kaart wie gevaar loopt.</translation>
    </message>
    <message>
        <source>as in the model answer</source>
        <translation>als in het modelantwoord</translation>
    </message>
    <message>
        <source>Start from the model answer</source>
        <translation>Beginnen met het modelantwoord</translation>
    </message>
    <message>
        <source>A decider or sender who practises alone first gets a draft with this fault. What you leave empty, the area too, is as in the model answer.</source>
        <translation>Een beslisser of uitzender die alleen oefent, krijgt eerst een concept met deze fout. Wat u leeg laat, ook het gebied, is als in het modelantwoord.</translation>
    </message>
    <message>
        <source>What is wrong with it</source>
        <translation>Wat er fout aan is</translation>
    </message>
    <message>
        <source>Its text</source>
        <translation>De tekst</translation>
    </message>
    <message>
        <source>Show the area</source>
        <translation>Gebied tonen</translation>
    </message>
    <message>
        <source>End the exercise now?</source>
        <translation>De oefening nu beëindigen?</translation>
    </message>
    <message>
        <source>There are more events to come. An exercise that is ended early is not passed.</source>
        <translation>Er komen nog gebeurtenissen. Een oefening die eerder stopt, is onvoldoende.</translation>
    </message>
    <message>
        <source>Wait for %1 to start the clock.</source>
        <translation>Wacht tot %1 de klok start.</translation>
    </message>
    <message>
        <source>%1 has paused the clock.</source>
        <translation>%1 heeft de klok stilgezet.</translation>
    </message>
    <message>
        <source>Start the clock</source>
        <translation>Klok starten</translation>
    </message>
    <message>
        <source>Write an exercise</source>
        <translation>Een oefening schrijven</translation>
    </message>
    <message>
        <source>Briefing beforehand</source>
        <translation>Uitleg vooraf</translation>
    </message>
    <message>
        <source>To remember afterwards</source>
        <translation>Om te onthouden</translation>
    </message>
    <message>
        <source>Planted fault</source>
        <translation>Ingebouwde fout</translation>
    </message>
    <message>
        <source>Add an event…</source>
        <translation>Gebeurtenis toevoegen…</translation>
    </message>
    <message>
        <source>Close without saving?</source>
        <translation>Sluiten zonder opslaan?</translation>
    </message>
    <message>
        <source>Your changes to the events are lost.</source>
        <translation>Uw wijzigingen in de gebeurtenissen gaan verloren.</translation>
    </message>
    <message>
        <source>For trainers</source>
        <translation>Voor trainers</translation>
    </message>
    <message>
        <source>Write a new exercise…</source>
        <translation>Nieuwe oefening schrijven…</translation>
    </message>
    <message>
        <source>Change this one…</source>
        <translation>Deze wijzigen…</translation>
    </message>
    <message>
        <source>Make a copy of this one…</source>
        <translation>Een kopie van deze maken…</translation>
    </message>
    <message>
        <source>Remove this one…</source>
        <translation>Deze verwijderen…</translation>
    </message>
    <message>
        <source>Made here</source>
        <translation>Hier gemaakt</translation>
    </message>
    <message>
        <source>Copy of %1</source>
        <translation>Kopie van %1</translation>
    </message>
    <message>
        <source>Remove this exercise?</source>
        <translation>Deze oefening verwijderen?</translation>
    </message>
    <message>
        <source>Imported: %1.</source>
        <translation>Geïmporteerd: %1.</translation>
    </message>
    <message>
        <source>“%1” is now an exercise, under Practise in training mode.</source>
        <translation>“%1” is nu een oefening, onder Oefenen in de oefenmodus.</translation>
    </message>
    <message>
        <source>Try it out</source>
        <translation>Uitproberen</translation>
    </message>
    <message>
        <source>Lead a team…</source>
        <translation>Team leiden…</translation>
    </message>
    <message>
        <source>It does not go into anyone&apos;s record.</source>
        <translation>Dit komt in niemands oefenregistratie.</translation>
    </message>
    <message>
        <source>Open the seats</source>
        <translation>Plaatsen openstellen</translation>
    </message>
    <message>
        <source>Trainees take their seat under Practise, at any console of this training site. Baken plays the other roles. The clock waits until you start it.</source>
        <translation>Cursisten nemen hun plaats in onder Oefenen, op elke console van deze oefenomgeving. Baken speelt de andere rollen. De klok wacht tot u die start.</translation>
    </message>
    <message>
        <source>%1 leads “%2”. Join as:</source>
        <translation>%1 leidt “%2”. Doe mee als:</translation>
    </message>
    <message>
        <source>Passed this year</source>
        <translation>Voldoende dit jaar</translation>
    </message>
    <message>
        <source>Nobody has practised here yet. An exercise counts once it is passed.</source>
        <translation>Hier heeft nog niemand geoefend. Een oefening telt mee als ze voldoende is.</translation>
    </message>
    <message>
        <source>To a spreadsheet…</source>
        <translation>Naar een spreadsheet…</translation>
    </message>
    <message>
        <source>The trainer&apos;s remark</source>
        <translation>Opmerking van de trainer</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Opmerking</translation>
    </message>
    <message>
        <source>This event</source>
        <translation>Deze gebeurtenis</translation>
    </message>
    <message>
        <source>as Baken judges it</source>
        <translation>zoals Baken oordeelt</translation>
    </message>
    <message>
        <source>Drafts and messages</source>
        <translation>Concepten en berichten</translation>
    </message>
    <message>
        <source>You lead this exercise</source>
        <translation>U leidt deze oefening</translation>
    </message>
    <message>
        <source>The remark is in the debrief.</source>
        <translation>De opmerking staat in de nabespreking.</translation>
    </message>
    <message>
        <source>still free, under Practise at any seat</source>
        <translation>nog vrij, onder Oefenen op elke werkplek</translation>
    </message>
    <message>
        <source>Their area</source>
        <translation>Hun gebied</translation>
    </message>
    <message>
        <source>Exercises belong to training mode. Leave out --live.</source>
        <translation>Oefeningen horen bij de oefenmodus. Laat --live weg.</translation>
    </message>
    <message>
        <source>Take this seat</source>
        <translation>Deze plaats innemen</translation>
    </message>
    <message>
        <source>Return a draft like this one. %1</source>
        <translation>Stuur zo&apos;n concept terug. %1</translation>
    </message>
    <message>
        <source>It takes the place of the earlier “%1”.</source>
        <translation>Ze vervangt de eerdere “%1”.</translation>
    </message>
    <message>
        <source>The right answer is an all-clear, but the model answer is a warning.</source>
        <translation>Het juiste antwoord is een afmelding, maar het modelantwoord is een waarschuwing.</translation>
    </message>
    <message>
        <source>The right answer is a warning, but the model answer is an all-clear.</source>
        <translation>Het juiste antwoord is een waarschuwing, maar het modelantwoord is een afmelding.</translation>
    </message>
    <message>
        <source>Play the exercise to its end. It was ended early.</source>
        <translation>Speel de oefening uit. Ze is te vroeg beëindigd.</translation>
    </message>
    <message>
        <source>The next event came before the time was up, and one message answered both.</source>
        <translation>De volgende gebeurtenis kwam voor de tijd om was, en één bericht beantwoordde beide.</translation>
    </message>
    <message>
        <source>It lasts long enough: %1.</source>
        <translation>Het duurt lang genoeg: %1.</translation>
    </message>
    <message>
        <source>the clock stood still for %1</source>
        <translation>de klok stond %1 stil</translation>
    </message>
    <message>
        <source>What is known so far</source>
        <translation>Wat tot nu toe bekend is</translation>
    </message>
    <message>
        <source>Earlier…</source>
        <translation>Eerder…</translation>
    </message>
    <message>
        <source>Nobody who was warned earlier is left without news.</source>
        <translation>Niemand die eerder is gewaarschuwd, blijft zonder bericht.</translation>
    </message>
</context>
</TS>
