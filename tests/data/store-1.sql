-- A training store as format 1 left it: one alert sent and stopped, one waiting for a decision.
CREATE TABLE accounts (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    meldkamer TEXT NOT NULL,
    roles TEXT NOT NULL,
    active INTEGER NOT NULL,
    asks_to_send INTEGER NOT NULL
);

INSERT INTO "accounts" VALUES('opsteller.limburg','Opsteller Limburg','limburg','opsteller',1,0);

INSERT INTO "accounts" VALUES('beslisser.limburg','Beslisser Limburg','limburg','beslisser',1,0);

INSERT INTO "accounts" VALUES('uitzender.limburg','Uitzender Limburg','limburg','opsteller uitzender',1,0);

INSERT INTO "accounts" VALUES('beheerder.limburg','Beheerder Limburg','limburg','beheerder',1,0);

CREATE TABLE alerts (
    id TEXT PRIMARY KEY,
    incident TEXT NOT NULL,
    meldkamer TEXT NOT NULL,
    state TEXT NOT NULL,
    revision INTEGER NOT NULL,
    since BIGINT NOT NULL,
    record TEXT NOT NULL
);

INSERT INTO "alerts" VALUES('cef4f168-fb1c-4f8f-933e-59b59ec664a2','cef4f168-fb1c-4f8f-933e-59b59ec664a2','limburg','stopped',4,1797738798449,'{"authors":["opsteller.limburg"],"by":"Uitzender Limburg","decision":{"at":"2026-12-20T04:53:16+01:00","comment":"","decider":"Beslisser Limburg","digest":"1d9c4a13a8284a20ff4a260b4dfa86c58360f794574f070098241da1f2620f9a","recorded_by":""},"draft":{"area":{"geometries":[{"coordinates":[[[5.67,51.23],[5.75,51.23],[5.75,51.275],[5.67,51.275],[5.67,51.23]]],"type":"Polygon"}],"type":"GeometryCollection"},"duration_minutes":60,"en":"Fire with heavy smoke in Weert. Stay inside and close windows and doors.","fields":{},"format":1,"incident":"","kind":"start","nl":{"action":"Blijf binnen en sluit ramen en deuren.","info":"Meer info: www.crisis.nl.","location":"in Weert.","risk":"Brand met veel rook"},"template":""},"reasons":{}}');

INSERT INTO "alerts" VALUES('7d7237a0-1cda-4d9d-89ad-4f06f17544d5','7d7237a0-1cda-4d9d-89ad-4f06f17544d5','limburg','submitted',1,1797738799251,'{"authors":["opsteller.limburg"],"by":"Opsteller Limburg","draft":{"area":{"geometries":[{"coordinates":[[[5.67,51.23],[5.75,51.23],[5.75,51.275],[5.67,51.275],[5.67,51.23]]],"type":"Polygon"}],"type":"GeometryCollection"},"duration_minutes":60,"en":"Fire with heavy smoke in Weert. Stay inside and close windows and doors.","fields":{},"format":1,"incident":"","kind":"start","nl":{"action":"Blijf binnen en sluit ramen en deuren.","info":"Meer info: www.crisis.nl.","location":"in Weert.","risk":"Brand met veel rook"},"template":""},"reasons":{}}');

CREATE TABLE broadcasts (
    sequence BIGINT PRIMARY KEY,
    alert TEXT NOT NULL UNIQUE REFERENCES alerts (id),
    serial INTEGER NOT NULL,
    expires BIGINT NOT NULL,
    record TEXT NOT NULL
);

INSERT INTO "broadcasts" VALUES(1,'cef4f168-fb1c-4f8f-933e-59b59ec664a2',16400,1797742397000,'{"area_name":"Nederweert, Weert","expires":"2026-12-20T05:53:17+01:00","geofence":[[[5.669975280761719,51.22997760772705],[5.750055313110352,51.22997760772705],[5.750055313110352,51.275038719177246],[5.669975280761719,51.275038719177246]]],"identifier":"cef4f168-fb1c-4f8f-933e-59b59ec664a2","incident":"cef4f168-fb1c-4f8f-933e-59b59ec664a2","inhabitants":57158,"kind":"start","m2":28026700.97436278,"meldkamer":"limburg","mode":"training","national":false,"replaces":[],"sent":"2026-12-20T04:53:17+01:00","serial":16400,"text":"NL-Alert 20-12-2026 04:53: OEFENING Brand met veel rook in Weert. Blijf binnen en sluit ramen en deuren. Meer info: www.crisis.nl. *** Fire with heavy smoke in Weert. Stay inside and close windows and doors.","title":"Brand met veel rook in Weert"}');

CREATE TABLE credentials (
    account TEXT PRIMARY KEY REFERENCES accounts (id),
    password_hash TEXT NOT NULL,
    totp_secret TEXT NOT NULL,
    totp_step BIGINT NOT NULL
);

CREATE TABLE deliveries (
    sequence BIGINT PRIMARY KEY,
    alert TEXT NOT NULL REFERENCES broadcasts (alert),
    backend TEXT NOT NULL,
    action TEXT NOT NULL,
    identifier TEXT NOT NULL,
    issued BIGINT NOT NULL,
    state TEXT NOT NULL,
    since BIGINT NOT NULL,
    attempts INTEGER NOT NULL,
    detail TEXT NOT NULL,
    UNIQUE (alert, backend, action)
);

INSERT INTO "deliveries" VALUES(1,'cef4f168-fb1c-4f8f-933e-59b59ec664a2','simulator','broadcast','cef4f168-fb1c-4f8f-933e-59b59ec664a2',1797738797000,'accepted',1797738797839,1,'');

INSERT INTO "deliveries" VALUES(2,'cef4f168-fb1c-4f8f-933e-59b59ec664a2','simulator','stop','94397fec-2433-4f01-9ab0-350d9c51f2f4',1797738798454,'accepted',1797738798471,1,'');

CREATE TABLE failed_attempts (
    name TEXT PRIMARY KEY,
    attempts INTEGER NOT NULL,
    last BIGINT NOT NULL
);

CREATE TABLE links (
    backend TEXT PRIMARY KEY,
    works INTEGER NOT NULL,
    tested BIGINT NOT NULL,
    detail TEXT NOT NULL
);

INSERT INTO "links" VALUES('simulator',1,1797738798472,'');

CREATE TABLE log (
    sequence BIGINT PRIMARY KEY,
    at BIGINT NOT NULL,
    account TEXT NOT NULL,
    name TEXT NOT NULL,
    event TEXT NOT NULL,
    alert TEXT NOT NULL,
    detail TEXT NOT NULL,
    payload TEXT NOT NULL,
    hash TEXT NOT NULL
);

INSERT INTO "log" VALUES(1,1797738795575,'opsteller.limburg','Opsteller Limburg','create','cef4f168-fb1c-4f8f-933e-59b59ec664a2','Brand met veel rook in Weert. Blijf binnen en sluit ramen en deuren. Meer info: www.crisis.nl. *** Fire with heavy smoke in Weert. Stay inside and close windows and doors.','{"area":{"geometries":[{"coordinates":[[[5.67,51.23],[5.75,51.23],[5.75,51.275],[5.67,51.275],[5.67,51.23]]],"type":"Polygon"}],"type":"GeometryCollection"},"duration_minutes":60,"en":"Fire with heavy smoke in Weert. Stay inside and close windows and doors.","fields":{},"format":1,"incident":"","kind":"start","nl":{"action":"Blijf binnen en sluit ramen en deuren.","info":"Meer info: www.crisis.nl.","location":"in Weert.","risk":"Brand met veel rook"},"template":""}','bd1a0f2d048fdfa0d11596cf55cfd5eeaff2224f9f1c091a3f705bb5cb67b99a');

INSERT INTO "log" VALUES(2,1797738795919,'opsteller.limburg','Opsteller Limburg','submit','cef4f168-fb1c-4f8f-933e-59b59ec664a2','Brand met veel rook in Weert. Blijf binnen en sluit ramen en deuren. Meer info: www.crisis.nl. *** Fire with heavy smoke in Weert. Stay inside and close windows and doors.','{"area":{"geometries":[{"coordinates":[[[5.67,51.23],[5.75,51.23],[5.75,51.275],[5.67,51.275],[5.67,51.23]]],"type":"Polygon"}],"type":"GeometryCollection"},"duration_minutes":60,"en":"Fire with heavy smoke in Weert. Stay inside and close windows and doors.","fields":{},"format":1,"incident":"","kind":"start","nl":{"action":"Blijf binnen en sluit ramen en deuren.","info":"Meer info: www.crisis.nl.","location":"in Weert.","risk":"Brand met veel rook"},"template":""}','94be96ef152ded84d1802f38906f3f206e75aa3ec4ad2c96a40326ad63a2c333');

INSERT INTO "log" VALUES(3,1797738796888,'beslisser.limburg','Beslisser Limburg','approve','cef4f168-fb1c-4f8f-933e-59b59ec664a2','Beslisser Limburg (Officier van dienst, Oefenleiding)','1d9c4a13a8284a20ff4a260b4dfa86c58360f794574f070098241da1f2620f9a','7fa49779efe7cde8539cc759cac84ad4b975f93622b3cd6b4161f833bc655e89');

INSERT INTO "log" VALUES(4,1797738797810,'uitzender.limburg','Uitzender Limburg','send','cef4f168-fb1c-4f8f-933e-59b59ec664a2','NL-Alert 20-12-2026 04:53: OEFENING Brand met veel rook in Weert. Blijf binnen en sluit ramen en deuren. Meer info: www.crisis.nl. *** Fire with heavy smoke in Weert. Stay inside and close windows and doors.','{"area_name":"Nederweert, Weert","expires":"2026-12-20T05:53:17+01:00","geofence":[[[5.669975280761719,51.22997760772705],[5.750055313110352,51.22997760772705],[5.750055313110352,51.275038719177246],[5.669975280761719,51.275038719177246]]],"identifier":"cef4f168-fb1c-4f8f-933e-59b59ec664a2","incident":"cef4f168-fb1c-4f8f-933e-59b59ec664a2","inhabitants":57158,"kind":"start","m2":28026700.97436278,"meldkamer":"limburg","mode":"training","national":false,"replaces":[],"sent":"2026-12-20T04:53:17+01:00","serial":16400,"text":"NL-Alert 20-12-2026 04:53: OEFENING Brand met veel rook in Weert. Blijf binnen en sluit ramen en deuren. Meer info: www.crisis.nl. *** Fire with heavy smoke in Weert. Stay inside and close windows and doors.","title":"Brand met veel rook in Weert"}','f15baf4117cc28d00a8179b21f316d03f4df3a01331d17298b77c6feedf66637');

INSERT INTO "log" VALUES(5,1797738797839,'','simulator','delivery-accepted','cef4f168-fb1c-4f8f-933e-59b59ec664a2','','011113401005034e662bc82ecbe92019ac1593b56430990d04a3e96a331de85934169d49e711249487dd6450bb4c07d9cb653648fe7eaf416937e85a2ecbe92e90909d569b41e2b4db5d7683ca6ed09c5d4fd341f270bbec0652a0b21b442ed7e565b70bd42c97e5a0b4dbfcd681eef7bb6b2c4fcfd373979bed02a9542a90312d2f83ee693a1a842e87ed79d0bcfd5e97416937e85a2ecbe92ed0941ece83d2ee799a5c0685dd64d098fd0652f332e89e7693dff73928ec2683c8efb77cee6a341a8d46a3d168341a8d46a3d168341a8d46a3d168341a8d46a3d168341a8d46a3d168341a8d46a3d168341a8d46a3d168341a8d46a3d168341a8d46a3d1001318002060c8dc461020cc8dc46105b1c8ecae105b1c8ecae1020c','daf586e785a84c65d3c03f6fbd9d19c1845c50e0f20c420d0858d881b16b2170');

INSERT INTO "log" VALUES(6,1797738798449,'uitzender.limburg','Uitzender Limburg','stop','cef4f168-fb1c-4f8f-933e-59b59ec664a2','Brand met veel rook in Weert','','1f0aec3ed3160034c4357cd8f6983c42059c4d28d6a22a47096089b78d525ee6');

INSERT INTO "log" VALUES(7,1797738798472,'','simulator','delivery-accepted','cef4f168-fb1c-4f8f-933e-59b59ec664a2','stop','','84aaa050e800a564b290352dec7889417c4ed14c493afbe2a050f228108543b1');

INSERT INTO "log" VALUES(8,1797738798888,'opsteller.limburg','Opsteller Limburg','create','7d7237a0-1cda-4d9d-89ad-4f06f17544d5','Brand met veel rook in Weert. Blijf binnen en sluit ramen en deuren. Meer info: www.crisis.nl. *** Fire with heavy smoke in Weert. Stay inside and close windows and doors.','{"area":{"geometries":[{"coordinates":[[[5.67,51.23],[5.75,51.23],[5.75,51.275],[5.67,51.275],[5.67,51.23]]],"type":"Polygon"}],"type":"GeometryCollection"},"duration_minutes":60,"en":"Fire with heavy smoke in Weert. Stay inside and close windows and doors.","fields":{},"format":1,"incident":"","kind":"start","nl":{"action":"Blijf binnen en sluit ramen en deuren.","info":"Meer info: www.crisis.nl.","location":"in Weert.","risk":"Brand met veel rook"},"template":""}','fedb499831e577a3228afc04312c3d0725d6d236c6661e4131804ce83793a143');

INSERT INTO "log" VALUES(9,1797738799251,'opsteller.limburg','Opsteller Limburg','submit','7d7237a0-1cda-4d9d-89ad-4f06f17544d5','Brand met veel rook in Weert. Blijf binnen en sluit ramen en deuren. Meer info: www.crisis.nl. *** Fire with heavy smoke in Weert. Stay inside and close windows and doors.','{"area":{"geometries":[{"coordinates":[[[5.67,51.23],[5.75,51.23],[5.75,51.275],[5.67,51.275],[5.67,51.23]]],"type":"Polygon"}],"type":"GeometryCollection"},"duration_minutes":60,"en":"Fire with heavy smoke in Weert. Stay inside and close windows and doors.","fields":{},"format":1,"incident":"","kind":"start","nl":{"action":"Blijf binnen en sluit ramen en deuren.","info":"Meer info: www.crisis.nl.","location":"in Weert.","risk":"Brand met veel rook"},"template":""}','832b2b9f4e1dcc69c4fda1e03f2adcd76d0af1067a381bfd2ddcc9bd821ddf12');

CREATE TABLE mandates (
    id TEXT PRIMARY KEY,
    holder TEXT NOT NULL,
    account TEXT NOT NULL,
    function TEXT NOT NULL,
    authority TEXT NOT NULL,
    meldkamer TEXT NOT NULL,
    first_day TEXT NOT NULL,
    last_day TEXT NOT NULL,
    signatory TEXT NOT NULL,
    region TEXT NOT NULL,
    chapter TEXT NOT NULL
);

INSERT INTO "mandates" VALUES('beslisser.limburg','Beslisser Limburg','beslisser.limburg','Officier van dienst','Oefenleiding','limburg','2000-01-01','','','','');

CREATE TABLE meta (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

INSERT INTO "meta" VALUES('mode','training');

INSERT INTO "meta" VALUES('log-head','832b2b9f4e1dcc69c4fda1e03f2adcd76d0af1067a381bfd2ddcc9bd821ddf12');

INSERT INTO "meta" VALUES('latest-serial','16400');

CREATE TABLE saved_areas (
    meldkamer TEXT NOT NULL,
    name TEXT NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (meldkamer, name)
);

CREATE INDEX alerts_by_incident ON alerts (incident);

CREATE INDEX alerts_by_state ON alerts (state, since);

CREATE INDEX broadcasts_by_expiry ON broadcasts (expires);

CREATE TRIGGER broadcasts_are_frozen BEFORE UPDATE ON broadcasts
BEGIN SELECT RAISE(ABORT, 'a broadcast cannot be changed'); END;

CREATE INDEX deliveries_by_state ON deliveries (state, backend);

CREATE INDEX log_by_alert ON log (alert, sequence);

CREATE TRIGGER log_is_not_changed BEFORE UPDATE ON log
BEGIN SELECT RAISE(ABORT, 'the log cannot be changed'); END;

CREATE TRIGGER log_is_not_shortened BEFORE DELETE ON log
BEGIN SELECT RAISE(ABORT, 'the log cannot be changed'); END;

PRAGMA user_version = 1;
