-- A synthetic bank: nothing here is real.
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0011');
CREATE TABLE alert (
	id INTEGER NOT NULL, 
	subject TEXT NOT NULL, 
	state TEXT NOT NULL, 
	previous_state TEXT NOT NULL, 
	as_of DATE NOT NULL, 
	notice JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_alert PRIMARY KEY (id)
);
CREATE TABLE alert_acknowledgement (
	alert_id INTEGER NOT NULL, 
	note TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_alert_acknowledgement PRIMARY KEY (alert_id), 
	CONSTRAINT fk_alert_acknowledgement_alert_id FOREIGN KEY(alert_id) REFERENCES alert (id)
);
CREATE TABLE alert_dispatch (
	alert_id INTEGER NOT NULL, 
	channel TEXT NOT NULL, 
	attempts INTEGER NOT NULL, 
	sent_at DATETIME, 
	retry_at DATETIME, 
	error TEXT, 
	CONSTRAINT pk_alert_dispatch PRIMARY KEY (alert_id, channel), 
	CONSTRAINT fk_alert_dispatch_alert_id FOREIGN KEY(alert_id) REFERENCES alert (id)
);
CREATE TABLE alert_subject (
	subject TEXT NOT NULL, 
	state TEXT NOT NULL, 
	as_of DATE NOT NULL, 
	CONSTRAINT pk_alert_subject PRIMARY KEY (subject)
);
INSERT INTO "alert_subject" VALUES('monitoring.default.v1.scoring','green','2026-03-31');
CREATE TABLE allowance_follow_up (
	run_id INTEGER NOT NULL, 
	stage SMALLINT NOT NULL, 
	forecast_run_id INTEGER NOT NULL, 
	last_run_id INTEGER NOT NULL, 
	loans BIGINT NOT NULL, 
	defaults BIGINT NOT NULL, 
	vanished BIGINT NOT NULL, 
	expected_loss BIGINT NOT NULL, 
	written_off BIGINT NOT NULL, 
	recovered BIGINT NOT NULL, 
	held BIGINT NOT NULL, 
	expected_defaults DOUBLE NOT NULL, 
	defaults_variance DOUBLE NOT NULL, 
	loss_variance DOUBLE NOT NULL, 
	CONSTRAINT pk_allowance_follow_up PRIMARY KEY (run_id, stage), 
	CONSTRAINT fk_allowance_follow_up_run_id FOREIGN KEY(run_id) REFERENCES run (id), 
	CONSTRAINT fk_allowance_follow_up_forecast_run_id FOREIGN KEY(forecast_run_id) REFERENCES run (id), 
	CONSTRAINT fk_allowance_follow_up_last_run_id FOREIGN KEY(last_run_id) REFERENCES run (id)
)
 WITHOUT ROWID

;
CREATE TABLE approval_decision (
	request_id INTEGER NOT NULL, 
	outcome TEXT NOT NULL, 
	reason TEXT, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_approval_decision PRIMARY KEY (request_id), 
	CONSTRAINT fk_approval_decision_request_id FOREIGN KEY(request_id) REFERENCES approval_request (id)
);
CREATE TABLE approval_request (
	id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	arguments JSON NOT NULL, 
	terms JSON NOT NULL, 
	estimates JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_approval_request PRIMARY KEY (id)
);
CREATE TABLE archive_file (
	path TEXT NOT NULL, 
	sha256 TEXT NOT NULL, 
	bytes BIGINT NOT NULL, 
	rows BIGINT NOT NULL, 
	CONSTRAINT pk_archive_file PRIMARY KEY (path)
);
INSERT INTO "archive_file" VALUES('registry/202511-26c24d2f30001cd3.parquet','26c24d2f30001cd34131b4bda9c20823ea4978c47971ad3bfd87a824e37846ae',3914,76);
INSERT INTO "archive_file" VALUES('registry/202512-9f19e4ab2f2209b0.parquet','9f19e4ab2f2209b062a46599a12682035e8c5997788ef497bc64b670c5413abe',3885,77);
INSERT INTO "archive_file" VALUES('registry/202601-53b2ddaba673d80e.parquet','53b2ddaba673d80ed122adc7cc74ab570de134f6a8196a9078c0a82e7486dc73',3861,73);
INSERT INTO "archive_file" VALUES('registry/202602-877136193df89a56.parquet','877136193df89a56cd397e532d3e424eab051e8eef3bd1e386f9143647f35daf',3885,74);
INSERT INTO "archive_file" VALUES('books/2026-01-31-2084735a9e7954cb.parquet','2084735a9e7954cbeb6118f71e4c1c2e3162a530c8d794b0b8a4ab7b6dd70e78',10590,34);
INSERT INTO "archive_file" VALUES('runs/2026-01-31-debtors-904c3bb3ab2ded85.parquet','904c3bb3ab2ded855339a603e4de3b03ef44a46a58f884680e9958ac0a25ab30',15809,20);
INSERT INTO "archive_file" VALUES('runs/2026-01-31-loans-76ae0a57b2f84d3f.parquet','76ae0a57b2f84d3fb08cb893fefa2b6849e39ee089cabdbd1a8becf466facf9b',5580,34);
INSERT INTO "archive_file" VALUES('books/2026-02-28-19cb291e532eb471.parquet','19cb291e532eb47108afef65037e2fbc4afdb32f68639978fb6dcd248d1b79f0',10584,34);
INSERT INTO "archive_file" VALUES('runs/2026-02-28-debtors-79ebe8d5792a2b34.parquet','79ebe8d5792a2b34738273b6d4d2825af3c8cc04f00922fd7998663f6b5825b8',16150,20);
INSERT INTO "archive_file" VALUES('runs/2026-02-28-loans-3b1350d8a41f2051.parquet','3b1350d8a41f20519b913f4e0c9859441c13de135c51a41f3f1d9ebbf9679dea',5807,34);
INSERT INTO "archive_file" VALUES('runs/2026-02-28-features-c72b63b98b13d571.parquet','c72b63b98b13d57111449671f5826d34ff64b291ca34e7a12295a608befb0dd8',1682,20);
INSERT INTO "archive_file" VALUES('runs/2026-02-28-allowances-717638f962af6d35.parquet','717638f962af6d356eda8802a5df57b65a2f967f4b24c8855ee4a3a0d7451b97',6670,34);
INSERT INTO "archive_file" VALUES('runs/2026-02-28-debtors-a5f28446c5ae91dc.parquet','a5f28446c5ae91dc9d1f5c2f957030c745f7f555501a1e53750a265ffa124d3e',16196,20);
INSERT INTO "archive_file" VALUES('runs/2026-02-28-loans-0ad5705f38c60681.parquet','0ad5705f38c60681cd92549662fcc92ee8e2925d06bd673a5b0a90fd904e99dd',5750,34);
INSERT INTO "archive_file" VALUES('runs/2026-02-28-allowances-4ca077bb51a255ce.parquet','4ca077bb51a255ceb5eb298cf52b226a116e6bdefd9097415b80b5e1f14dd527',6694,34);
INSERT INTO "archive_file" VALUES('runs/2026-03-15-debtors-39d7d83b075a46ad.parquet','39d7d83b075a46ad22d6d7c0da6634dfdeb48adc5172ff5eebdd1de3971d653b',16197,20);
INSERT INTO "archive_file" VALUES('runs/2026-03-15-loans-0ad5705f38c60681.parquet','0ad5705f38c60681cd92549662fcc92ee8e2925d06bd673a5b0a90fd904e99dd',5750,34);
INSERT INTO "archive_file" VALUES('runs/2026-03-15-features-c72b63b98b13d571.parquet','c72b63b98b13d57111449671f5826d34ff64b291ca34e7a12295a608befb0dd8',1682,20);
INSERT INTO "archive_file" VALUES('runs/2026-03-15-allowances-84724615a7b3a71c.parquet','84724615a7b3a71c08ec007c90eb3e5fc31681c802984ef5622b63e474ff582b',6697,34);
INSERT INTO "archive_file" VALUES('books/2026-03-31-4c41f6133bea841a.parquet','4c41f6133bea841a340f83bfdc4c414e1990006ad01446fa26b8cd06921110fa',10665,36);
INSERT INTO "archive_file" VALUES('runs/2026-03-31-debtors-73875b07a3f3f7e7.parquet','73875b07a3f3f7e7363df5997900802b2d843eaaa6128e33cf5e698fbd84d66e',16194,20);
INSERT INTO "archive_file" VALUES('runs/2026-03-31-loans-c1ba4e0d7f79d89d.parquet','c1ba4e0d7f79d89d6b95f9308c0a3b0663af3d50ebef59f364915a313a2d0279',5784,36);
INSERT INTO "archive_file" VALUES('runs/2026-03-31-features-ee20dfd40116cce7.parquet','ee20dfd40116cce7fde52ca8c856b81abc4a47e95f37c050fb1b2cd291d0e942',1682,20);
INSERT INTO "archive_file" VALUES('runs/2026-03-31-allowances-ee314b40254408cf.parquet','ee314b40254408cf5431a29991a1f1185927d13531f49b24596d83192cd513cb',6734,36);
CREATE TABLE book (
	id INTEGER NOT NULL, 
	as_of DATE NOT NULL, 
	source_name TEXT NOT NULL, 
	source_sha256 TEXT NOT NULL, 
	file TEXT, 
	loans BIGINT NOT NULL, 
	debtors BIGINT NOT NULL, 
	principal BIGINT NOT NULL, 
	accrued_interest BIGINT NOT NULL, 
	exposure BIGINT NOT NULL, 
	options JSON NOT NULL, 
	notices JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, in_database BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_book PRIMARY KEY (id), 
	CONSTRAINT fk_book_file FOREIGN KEY(file) REFERENCES archive_file (path)
);
INSERT INTO "book" VALUES(1,'2026-01-31','synthetic_book_2026-01-31.csv','ccd9fdfecfac8efd384234b960a82188eda196cf669ddb9b1695c4297b4e3c90','books/2026-01-31-2084735a9e7954cb.parquet',34,20,7209525863,132389336,7341915199,'{"decimal": null, "sheet": null, "encoding": null, "fx": {}, "columns": {"loan_id": "loan_id", "debtor_id": "debtor_id", "principal": "principal", "days_past_due": "days_past_due", "debtor_name": "debtor_name", "product": "product", "branch": "branch", "originated_on": "originated_on", "portfolio": "portfolio", "currency": "currency", "accrued_interest": "accrued_interest", "nonperforming_interest": "nonperforming_interest", "collateral_a": "collateral_a", "collateral_b": "collateral_b", "assessed_category": "assessed_category", "legal_status": "legal_status", "refinancing": "refinancing", "refinanced_from": "refinanced_from", "instalments_paid": "instalments_paid", "capital_repaid_share": "capital_repaid_share", "exemption": "exemption", "hedged": "hedged", "impaired_since": "impaired_since", "fully_provisioned_since": "fully_provisioned_since", "last_reviewed_on": "last_reviewed_on", "ifrs9_allowance": "ifrs9_allowance", "matures_on": "matures_on", "interest_rate": "interest_rate", "repayment": "repayment", "undrawn": "undrawn"}, "accept": [], "tables": [{"source": "synthetic_book_2026-01-31.csv", "columns": {"loan_id": "loan_id", "debtor_id": "debtor_id", "principal": "principal", "days_past_due": "days_past_due", "debtor_name": "debtor_name", "product": "product", "branch": "branch", "originated_on": "originated_on", "portfolio": "portfolio", "currency": "currency", "accrued_interest": "accrued_interest", "nonperforming_interest": "nonperforming_interest", "collateral_a": "collateral_a", "collateral_b": "collateral_b", "assessed_category": "assessed_category", "legal_status": "legal_status", "refinancing": "refinancing", "refinanced_from": "refinanced_from", "instalments_paid": "instalments_paid", "capital_repaid_share": "capital_repaid_share", "exemption": "exemption", "hedged": "hedged", "impaired_since": "impaired_since", "fully_provisioned_since": "fully_provisioned_since", "last_reviewed_on": "last_reviewed_on", "ifrs9_allowance": "ifrs9_allowance", "matures_on": "matures_on", "interest_rate": "interest_rate", "repayment": "repayment", "undrawn": "undrawn"}, "decisions": {"columns": {}, "ignore": [], "codes": {}, "accept": [], "instalments": false, "decimal": null, "encoding": null}}]}','[{"code": "doubt_unused_rate", "message": "Unsettled doubt. No loan uses the rate of USD. If some are in that currency, their amounts were taken to be pesos. If there are none: --accept unused_rate.", "values": {"sheet": "", "header": ""}, "said": {"template": "Unsettled doubt. {text}", "values": {"text": {"template": "{part0}{between}{part1}{between}{part2}", "values": {"part0": {"template": "No loan uses the rate of {codes}.", "values": {"codes": "USD"}}, "part1": {"template": "If some are in that currency, their amounts were taken to be pesos.", "values": {}}, "part2": {"template": "{part0}{between}{part1}", "values": {"part0": {"template": "{part0}", "values": {"part0": {"template": "{label}: {flags}", "values": {"label": {"template": "If there are none", "values": {}}, "flags": "--accept unused_rate"}}, "between": ". "}}, "part1": ".", "between": ""}}, "between": " "}}}}}]','2026-04-30 12:09:36.000000','synthetic',1);
INSERT INTO "book" VALUES(2,'2026-02-28','synthetic_book_2026-02-28.csv','2252f17799f66dcf0855d3573fe5b4bf023707553898ac3d3bf80f7d6b51005f','books/2026-02-28-19cb291e532eb471.parquet',34,20,6971513431,122709970,7094223401,'{"decimal": null, "sheet": null, "encoding": null, "fx": {}, "columns": {"loan_id": "loan_id", "debtor_id": "debtor_id", "principal": "principal", "days_past_due": "days_past_due", "debtor_name": "debtor_name", "product": "product", "branch": "branch", "originated_on": "originated_on", "portfolio": "portfolio", "currency": "currency", "accrued_interest": "accrued_interest", "nonperforming_interest": "nonperforming_interest", "collateral_a": "collateral_a", "collateral_b": "collateral_b", "assessed_category": "assessed_category", "legal_status": "legal_status", "refinancing": "refinancing", "refinanced_from": "refinanced_from", "instalments_paid": "instalments_paid", "capital_repaid_share": "capital_repaid_share", "exemption": "exemption", "hedged": "hedged", "impaired_since": "impaired_since", "fully_provisioned_since": "fully_provisioned_since", "last_reviewed_on": "last_reviewed_on", "ifrs9_allowance": "ifrs9_allowance", "matures_on": "matures_on", "interest_rate": "interest_rate", "repayment": "repayment", "undrawn": "undrawn"}, "accept": [], "tables": [{"source": "synthetic_book_2026-02-28.csv", "columns": {"loan_id": "loan_id", "debtor_id": "debtor_id", "principal": "principal", "days_past_due": "days_past_due", "debtor_name": "debtor_name", "product": "product", "branch": "branch", "originated_on": "originated_on", "portfolio": "portfolio", "currency": "currency", "accrued_interest": "accrued_interest", "nonperforming_interest": "nonperforming_interest", "collateral_a": "collateral_a", "collateral_b": "collateral_b", "assessed_category": "assessed_category", "legal_status": "legal_status", "refinancing": "refinancing", "refinanced_from": "refinanced_from", "instalments_paid": "instalments_paid", "capital_repaid_share": "capital_repaid_share", "exemption": "exemption", "hedged": "hedged", "impaired_since": "impaired_since", "fully_provisioned_since": "fully_provisioned_since", "last_reviewed_on": "last_reviewed_on", "ifrs9_allowance": "ifrs9_allowance", "matures_on": "matures_on", "interest_rate": "interest_rate", "repayment": "repayment", "undrawn": "undrawn"}, "decisions": {"columns": {}, "ignore": [], "codes": {}, "accept": [], "instalments": false, "decimal": null, "encoding": null}}]}','[{"code": "doubt_unused_rate", "message": "Unsettled doubt. No loan uses the rate of USD. If some are in that currency, their amounts were taken to be pesos. If there are none: --accept unused_rate.", "values": {"sheet": "", "header": ""}, "said": {"template": "Unsettled doubt. {text}", "values": {"text": {"template": "{part0}{between}{part1}{between}{part2}", "values": {"part0": {"template": "No loan uses the rate of {codes}.", "values": {"codes": "USD"}}, "part1": {"template": "If some are in that currency, their amounts were taken to be pesos.", "values": {}}, "part2": {"template": "{part0}{between}{part1}", "values": {"part0": {"template": "{part0}", "values": {"part0": {"template": "{label}: {flags}", "values": {"label": {"template": "If there are none", "values": {}}, "flags": "--accept unused_rate"}}, "between": ". "}}, "part1": ".", "between": ""}}, "between": " "}}}}}]','2026-04-30 12:10:13.000000','synthetic',1);
INSERT INTO "book" VALUES(3,'2026-03-31','synthetic_book_2026-03-31.csv','31b83b94f11cfa9757be5d96d993f30a460fdfae2665c4e7f14e1783f20c2d3a','books/2026-03-31-4c41f6133bea841a.parquet',36,20,7168417096,127403302,7295820398,'{"decimal": null, "sheet": null, "encoding": null, "fx": {}, "columns": {"loan_id": "loan_id", "debtor_id": "debtor_id", "principal": "principal", "days_past_due": "days_past_due", "debtor_name": "debtor_name", "product": "product", "branch": "branch", "originated_on": "originated_on", "portfolio": "portfolio", "currency": "currency", "accrued_interest": "accrued_interest", "nonperforming_interest": "nonperforming_interest", "collateral_a": "collateral_a", "collateral_b": "collateral_b", "assessed_category": "assessed_category", "legal_status": "legal_status", "refinancing": "refinancing", "refinanced_from": "refinanced_from", "instalments_paid": "instalments_paid", "capital_repaid_share": "capital_repaid_share", "exemption": "exemption", "hedged": "hedged", "impaired_since": "impaired_since", "fully_provisioned_since": "fully_provisioned_since", "last_reviewed_on": "last_reviewed_on", "ifrs9_allowance": "ifrs9_allowance", "matures_on": "matures_on", "interest_rate": "interest_rate", "repayment": "repayment", "undrawn": "undrawn"}, "accept": [], "tables": [{"source": "synthetic_book_2026-03-31.csv", "columns": {"loan_id": "loan_id", "debtor_id": "debtor_id", "principal": "principal", "days_past_due": "days_past_due", "debtor_name": "debtor_name", "product": "product", "branch": "branch", "originated_on": "originated_on", "portfolio": "portfolio", "currency": "currency", "accrued_interest": "accrued_interest", "nonperforming_interest": "nonperforming_interest", "collateral_a": "collateral_a", "collateral_b": "collateral_b", "assessed_category": "assessed_category", "legal_status": "legal_status", "refinancing": "refinancing", "refinanced_from": "refinanced_from", "instalments_paid": "instalments_paid", "capital_repaid_share": "capital_repaid_share", "exemption": "exemption", "hedged": "hedged", "impaired_since": "impaired_since", "fully_provisioned_since": "fully_provisioned_since", "last_reviewed_on": "last_reviewed_on", "ifrs9_allowance": "ifrs9_allowance", "matures_on": "matures_on", "interest_rate": "interest_rate", "repayment": "repayment", "undrawn": "undrawn"}, "decisions": {"columns": {}, "ignore": [], "codes": {}, "accept": [], "instalments": false, "decimal": null, "encoding": null}}]}','[{"code": "doubt_unused_rate", "message": "Unsettled doubt. No loan uses the rate of USD. If some are in that currency, their amounts were taken to be pesos. If there are none: --accept unused_rate.", "values": {"sheet": "", "header": ""}, "said": {"template": "Unsettled doubt. {text}", "values": {"text": {"template": "{part0}{between}{part1}{between}{part2}", "values": {"part0": {"template": "No loan uses the rate of {codes}.", "values": {"codes": "USD"}}, "part1": {"template": "If some are in that currency, their amounts were taken to be pesos.", "values": {}}, "part2": {"template": "{part0}{between}{part1}", "values": {"part0": {"template": "{part0}", "values": {"part0": {"template": "{label}: {flags}", "values": {"label": {"template": "If there are none", "values": {}}, "flags": "--accept unused_rate"}}, "between": ". "}}, "part1": ".", "between": ""}}, "between": " "}}}}}]','2026-04-30 12:11:07.000000','synthetic',1);
CREATE TABLE book_withdrawal (
	book_id INTEGER NOT NULL, 
	reason TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_book_withdrawal PRIMARY KEY (book_id), 
	CONSTRAINT fk_book_withdrawal_book_id FOREIGN KEY(book_id) REFERENCES book (id)
);
CREATE TABLE card (
	id INTEGER NOT NULL, 
	document TEXT NOT NULL, 
	name TEXT NOT NULL, 
	purpose TEXT NOT NULL, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_card PRIMARY KEY (id), 
	CONSTRAINT fk_card_document FOREIGN KEY(document) REFERENCES document (sha256), 
	CONSTRAINT uq_card_document UNIQUE (document)
);
INSERT INTO "card" VALUES(1,'c43a97068f03571eb13062a7e531bde72d198cd5caf9384626414a0875c989c8','synthetic','default',1,'2026-04-30 12:09:56.000000','synthetic');
INSERT INTO "card" VALUES(2,'bc44346764cadfc4216598862164a49fdc5529a3ff08d59732c6167cc7b77784','example','ifrs9',1,'2026-04-30 12:10:01.000000','synthetic');
CREATE TABLE category_override (
	id INTEGER NOT NULL, 
	debtor_key BIGINT NOT NULL, 
	debtor_id TEXT NOT NULL, 
	author TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	category TEXT, 
	computed_category TEXT, 
	starts_on DATE NOT NULL, 
	expires_on DATE, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, requested_by TEXT, 
	CONSTRAINT pk_category_override PRIMARY KEY (id)
);
INSERT INTO "category_override" VALUES(1,20812461266,'20812461266','synthetic','Synthetic','3','1','2026-02-28','2026-12-31','2026-04-30 12:10:38.000000','synthetic',NULL);
CREATE TABLE chain_link (
	id INTEGER NOT NULL, 
	subject TEXT NOT NULL, 
	subject_key TEXT NOT NULL, 
	cause TEXT NOT NULL, 
	digests TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	sha256 TEXT NOT NULL, 
	CONSTRAINT pk_chain_link PRIMARY KEY (id)
);
INSERT INTO "chain_link" VALUES(1,'event','1','stored','{"event.id":"080a9ed428559ef602668b4c00f114f1","event.action":"9b21a4c07deb004f5277ba971dcb9812","event.summary":"0abb88c9a4d5e8aeb396a8b1a0fbaa95","event.detail":"2acc7da0c1deee116154d10d0c61a74a","event.created_at":"4ae4d3534d5dfa69b09b2aad430edbf5","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:00:01.000000','164c4efcfab41fb2490eb29d8d1f436e1e17578a35572921f0cd3a1d1b29bb7f');
INSERT INTO "chain_link" VALUES(2,'event','2','stored','{"event.id":"038966de9f6b9a901b20b4c6ca8b2a46","event.action":"78b6f01cefe852b8e327c257cfe3174e","event.summary":"227593f0fbbd0adc5cf02ce87ea07be4","event.detail":"6e914650c5778bc8880829f856cb7a3d","event.created_at":"322eddaad06941f2b5acaa177e25b0a4","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:00:07.000000','ed349399b61a80271de74858c089b45f38898aec4c45aacccc22b956e80f1bcd');
INSERT INTO "chain_link" VALUES(3,'delivery','1','stored','{"delivery.id":"080a9ed428559ef602668b4c00f114f1","delivery.period":"3f787d644f2ede4378ac04fdaa7ba9eb","delivery.kind":"ca0c165ae35e806038f2aa1d339e63b2","delivery.available_on":"759accd1fcec45358decac1ab53c108e","delivery.availability":"b48a3d7653882a5b4f13faee42692e56","delivery.source_name":"3be40fb11d29f9210aca3d3b3530ffa6","delivery.source_sha256":"534e533f68f84967057d12c272b3d9f7","delivery.file":"a0a8c6f91e953a59ce477673f6dddaea","delivery.block":"","delivery.replaces_id":"","delivery.rows":"3d318515905db74438ebfb42418c6d42","delivery.debtors":"66e7ff50b3d423ac1608a1c537613e5b","delivery.lenders":"9864bbf4575cbc4b2531d30cb4c75bfc","delivery.repeats":"d0bca111f8628137adc4c16f123496dc","delivery.amount":"01a0baaeb0eca852a3e3d4de8e8eb3a4","delivery.median_amount":"503b03bcb5f0cccedb2e4d48e2855899","delivery.notices":"cf1cbb66a638b4860a516671fb74850e","delivery.created_at":"9ebc26c2060ad7de40b5203818de519a","delivery.created_by":"282299f84b50e49b78aea67efad43340","delivery_total.delivery_id":"eed1375a91cabb111758f36466c1d6c9","delivery_total.lender":"6119b4ae53f98f197e69a8d820c0121e","delivery_total.level":"4146faa7b29546f1d985d24618062eaf","delivery_total.company":"a38cab3238b432419bc553bc9f8eebb7","delivery_total.rows":"82dd569529aecc2ea62b094c2d0d51dd","delivery_total.amount":"f24f33188bb3b59494181bb738db3faa"}','2026-04-30 12:09:13.000000','2ade162f2b6e93020ec91eeebca97a555d30222cea7c56d1f747004fdff21e5b');
INSERT INTO "chain_link" VALUES(4,'delivery_period','1','stored','{"delivery_period.delivery_id":"5ed8cd8340b940df24dea7fca75d8c79","delivery_period.period":"a09abc0739a3758006c76dcb56845fb3","delivery_period.lender":"1ff369f5f6c028c98df48efb6c58f950"}','2026-04-30 12:09:13.000000','3170fd9e0e2e0c103269207b9f346ee6918ef35c7bd0d0e581c5573dd0ac0967');
INSERT INTO "chain_link" VALUES(5,'lender_name','1','stored','{"lender_name.id":"080a9ed428559ef602668b4c00f114f1","lender_name.lender":"7fc3b90eed5b8f68a9f186a82d64a05d","lender_name.name":"8737fb10201ad206cb2a986fbda76ab1","lender_name.created_at":"516015fd0f5d9ecac778b564c5d37430","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','49cd7dba86436e5ca48e32ef1f22da1a05cd441c79d6bc8bfffae96d3093f6b5');
INSERT INTO "chain_link" VALUES(6,'lender_name','2','stored','{"lender_name.id":"038966de9f6b9a901b20b4c6ca8b2a46","lender_name.lender":"9247219c89747595aff5a3ac2575fb64","lender_name.name":"d020240b78942032d8b9dde6fa4a50fe","lender_name.created_at":"d28dd168a2870d05ae6054378e452872","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','adfbf418834cc69c00001775fe383146a1734e78c6cc70877237453d3b2f6904');
INSERT INTO "chain_link" VALUES(7,'lender_name','3','stored','{"lender_name.id":"06d033ece6645de592db973644cf7357","lender_name.lender":"21df5dfc6a453cc8b16378ba96694b75","lender_name.name":"c105d72c137975fd2727ba91f4229f31","lender_name.created_at":"8ba3a12d305268223df7a6cbedf3ee11","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d3a5905502e3fc23b00877a615fa53b8711d5c817cd3705e8c3fbafd0f08fcb5');
INSERT INTO "chain_link" VALUES(8,'lender_name','4','stored','{"lender_name.id":"46b1884167c4edd308bcf0c04163dd02","lender_name.lender":"c0b092e0932c87ab1cd4aac9f810f7c2","lender_name.name":"af77e49366331a304e84d086de04ebc6","lender_name.created_at":"626f32ac7e0d66e5294488aa982cf669","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6fcb6ada160c8ff6f93780522cd1c50eacbecbf1fdd0d8bc2c8bf28cee17c06e');
INSERT INTO "chain_link" VALUES(9,'lender_name','5','stored','{"lender_name.id":"1ae3592f8248c3f879b56afe3f2ce6aa","lender_name.lender":"dc6ec1c847d299aef1b973932756a383","lender_name.name":"05eb73e98727ec45709280d424f995c8","lender_name.created_at":"7f77558ddbfe6bafc9b1d34ca2951510","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2e2cbc8d0060c809af51491d1cd5b99800e9ec17714325759e53ac8f2ca8f15c');
INSERT INTO "chain_link" VALUES(10,'lender_name','6','stored','{"lender_name.id":"fe94b827f0455bee6f4a6a265286f827","lender_name.lender":"1e4f1c9cd1847cf266e6737691e4793b","lender_name.name":"682424527a899213457c7123896280f1","lender_name.created_at":"f782a3a1e516af8f4d06f41ed42c3fb4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','00c18cd5eb314541031bccca4419bac19e2e8ab40eb437f0157ba0ea339e76c9');
INSERT INTO "chain_link" VALUES(11,'lender_name','7','stored','{"lender_name.id":"589ffd3acf522ae81192579f297589e9","lender_name.lender":"d1cff55da0da2cdc43659cc5d2a2341e","lender_name.name":"a1e53a348286b727fcc61c00304ae52a","lender_name.created_at":"7732b91b1890fb68363ab16292a0acc8","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','65f9f5e146c516a59c5de577228d1939918c6be3c0e5a8efa94695f61bff5c71');
INSERT INTO "chain_link" VALUES(12,'lender_name','8','stored','{"lender_name.id":"a8f2ecf6c811b67c050190173c8b89ce","lender_name.lender":"1b5840a38aaca977d979fc51435fdc9c","lender_name.name":"b4b489f48281632bb2a66a4f54472566","lender_name.created_at":"1a8400b1e11496046011248b7bc85512","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','82b39e826f445be1c7ec678dc5eb57050cf8c042f1205a75dff7104130e47b1e');
INSERT INTO "chain_link" VALUES(13,'lender_name','9','stored','{"lender_name.id":"16390873ae6b6a173fc894a873bab022","lender_name.lender":"1de63636ac448f47df911bb450c9ac62","lender_name.name":"e421d31213d2127d1d82d274459fa454","lender_name.created_at":"2ff98c1562d23b8cc93b7552d8530326","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','75d081eb6fa855af08b4e8d3b64f4733a3a0e653c4d128ec8b344af08e24717f');
INSERT INTO "chain_link" VALUES(14,'lender_name','10','stored','{"lender_name.id":"41164c427f4cf681cc1b50eaf1a175e3","lender_name.lender":"c47b714269044335c919c31848f96ea4","lender_name.name":"e7f0d2384cbad9312f8e79f90bd52485","lender_name.created_at":"64237537bbf56c92ff20881d2947eaa8","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','20907811985be523bd42f1de9676be24d7adbb37056463037f11b142d84f58c7');
INSERT INTO "chain_link" VALUES(15,'lender_name','11','stored','{"lender_name.id":"95bce61a71a78185f4b6f8f25fc69861","lender_name.lender":"4b77a63615f16345dcbe645ab9dcc7e3","lender_name.name":"4922b91481a5f36e8c8e458e6452f1de","lender_name.created_at":"67b09c9fd938c45453ac231f64e80cbb","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','48d9ba9b47588881e7ac6577f1c8701d7a4c3baacad25a1cb987326604ce6066');
INSERT INTO "chain_link" VALUES(16,'lender_name','12','stored','{"lender_name.id":"568f15e9fe7bcf0adbe2836f7b2c521a","lender_name.lender":"fd95c2de04e30215110dcb42909d0af4","lender_name.name":"69041160361b56d218ac525e9fe73f50","lender_name.created_at":"de5081b2b08b83246837f4031d030b49","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5007f1276a47534efb6972c21f0dcb6fe65f88ecd1bbcceb6cbb81830703ff5e');
INSERT INTO "chain_link" VALUES(17,'lender_name','13','stored','{"lender_name.id":"525ec3b5ad9afc0f09a5f7e0eb865e97","lender_name.lender":"f3bad45104f755cab3f4cb609c82a132","lender_name.name":"241f70dd04fc54ed240c7c3dd3a8864a","lender_name.created_at":"09880a52d8d11bb64358ca020d005304","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','692deb2ee5fe36700548f89d39932762bda1cb1b34aa2c40a9f83e5f5b7a88b4');
INSERT INTO "chain_link" VALUES(18,'lender_name','14','stored','{"lender_name.id":"b8d52dc8aa20e6a056357c967c95447d","lender_name.lender":"80d88156571623e89404feb7e3edd8bc","lender_name.name":"7b264dd5afc402aa7386325f6bad3934","lender_name.created_at":"9e3f14edc57e6cbe3532332063685b19","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','af7be123c201e05a0aa5a2346abfe0ca66769bb791a19135206f6ca34083645a');
INSERT INTO "chain_link" VALUES(19,'lender_name','15','stored','{"lender_name.id":"3bcf2afdb32ea342100e69fd054bb705","lender_name.lender":"2c7cbb4fc606f412c979f13f1ac09723","lender_name.name":"1bec5ec7d2458fe86fc18caade015122","lender_name.created_at":"a1b98fd726e423044ba06093e02df05a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8897a489b19ce2126c57a6c12389c87ad25427253728844d718652db5560ad9c');
INSERT INTO "chain_link" VALUES(20,'lender_name','16','stored','{"lender_name.id":"f0d0e023f9b1a4da91c19ac15cf2ea71","lender_name.lender":"2252f55f5fa7b7417ddceb6de5e3c65b","lender_name.name":"dd4d561968610b1cf06eca7c4b0f02d1","lender_name.created_at":"676cdf0e3f117a1894b563239de0f1d2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6bb0c10a1e4412c7c101f2bca1bb53fa08b1f0cce39e87f88aaf4e1364c47c03');
INSERT INTO "chain_link" VALUES(21,'lender_name','17','stored','{"lender_name.id":"fe3b7b3db0778380f48e04b7f215ea1a","lender_name.lender":"37e4d90b618861a84627de5cb888db4d","lender_name.name":"5982c3837624891ad4fdddf35473b478","lender_name.created_at":"508cf807976478928294212d01e1323d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c491383eca530d5c2b40758f045ffb2bbb9d4bcbddb3c88329533b17a7accc61');
INSERT INTO "chain_link" VALUES(22,'lender_name','18','stored','{"lender_name.id":"5c43cd9d0adb3c014f9d7ce845a81cb2","lender_name.lender":"c0730dc646aa00d98643fd09c08c6136","lender_name.name":"91080c1f63c547ea9373652aa54dfdef","lender_name.created_at":"f25fcd2d7f3089865e2c9496eb43952b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0305c1140870b699b774c7a5fdf7c2b5c154813b867c60a23c6765c47a907498');
INSERT INTO "chain_link" VALUES(23,'lender_name','19','stored','{"lender_name.id":"691f362eb14915823efa2d8ac4afde3c","lender_name.lender":"f54732b8d8dba83a2a50c219bbbf2f8a","lender_name.name":"3b841466de4494f6fca257d939026e51","lender_name.created_at":"df63ccb045eabb6ca4bbda7aadd8e425","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6ce345f646c7c08b1e0743ea6bf32a7806f8168d93333f50d320f9e56e10ef94');
INSERT INTO "chain_link" VALUES(24,'lender_name','20','stored','{"lender_name.id":"49e165525ebdb26f765e7bbab7689c47","lender_name.lender":"67471349dfe188ab9804c0ec61f6bab8","lender_name.name":"d35377ca954ce8688e31e424dc52429e","lender_name.created_at":"a000b1d3cd9ddfca04b352bbf6a765ca","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3fbe8ffeb9bb5127a91167445659a07fdb056f5f5d7725a98836658f40b1da44');
INSERT INTO "chain_link" VALUES(25,'lender_name','21','stored','{"lender_name.id":"3db4e2d15128484c18e33cde50510caf","lender_name.lender":"72ad537a42ad8b7f88ed480bc8448fb9","lender_name.name":"75b812925b2536c1feee2948e7e715ab","lender_name.created_at":"3255c9efe3cd988ccc362092ee500230","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3c4c4e6e0107cc91dc90d1f1050c42731cc3a7d31302725f40aebb3b5c1f0f83');
INSERT INTO "chain_link" VALUES(26,'lender_name','22','stored','{"lender_name.id":"eb3c4eb5d08cfdfeccc15734ae86cde2","lender_name.lender":"24d39a41a48eca54291515b5e1855709","lender_name.name":"22c1f454a1df05d159cd56831c351267","lender_name.created_at":"0ade17a56ea5233aa90b451dfa2f0c99","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','17b87d72d29e063817fb9862534f1c5ecb3903dcedf1dd26851207ed5a4a3f39');
INSERT INTO "chain_link" VALUES(27,'lender_name','23','stored','{"lender_name.id":"2dbe74fef49e2e8390183a9bc0e94501","lender_name.lender":"066b9fd609f9d306b1898a43534cc3cb","lender_name.name":"cdca8295f73e9bf4e37e5a8b3d1ab3ec","lender_name.created_at":"7f7213faeebffdc4d039b75e866b913f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fe4a25b8d90ce299e5ae2a031086c493efbd8f02532ef3a8d8fd4de84c443141');
INSERT INTO "chain_link" VALUES(28,'lender_name','24','stored','{"lender_name.id":"501376e57c8da536b2be29ebdc7dbeac","lender_name.lender":"d82aed43c919cdc5972e043bcb549a9c","lender_name.name":"a5715985d59ccb3539ce7311e573652f","lender_name.created_at":"79087c2003e5e4d12e0ce36bd5eb6682","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','816ddeb51b29d119432ff2d5810965d38b894a876ecdf9d2407c19d575281d1b');
INSERT INTO "chain_link" VALUES(29,'lender_name','25','stored','{"lender_name.id":"b022d439d70bbd7c48638504f94de6a5","lender_name.lender":"4fcd508de320ba1750b148312610b9b0","lender_name.name":"bfc4548431457d6026fcff6f35867f9c","lender_name.created_at":"edec44e9b57aee3f9cbc4d6432217eba","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','abfdfd60fa5f251bb3894f21cb5cdf134da64b4e57892049157124eff974883f');
INSERT INTO "chain_link" VALUES(30,'lender_name','26','stored','{"lender_name.id":"9cab0519f56f13acec86572516e8ebe7","lender_name.lender":"e9e81264fd33bb2119024419bae371d5","lender_name.name":"f2b4615a81fbd0128805104dfc2c4fcf","lender_name.created_at":"79e43129450be5e8e46529e03c25b75a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8bf1c67bcb52bd8662195ffa879af4ca40ef2ff2c45045e4dfdb84923ceeac8b');
INSERT INTO "chain_link" VALUES(31,'lender_name','27','stored','{"lender_name.id":"b0d939fe538f1949286b919bd2f533ff","lender_name.lender":"ef418cfd45ddb9393cbf466a4d10c55f","lender_name.name":"2b3d61af21e177bfbc8f4959bedf7489","lender_name.created_at":"bb11068d2d1efcbcd98193f7efae7783","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','de2353aa11a0ff779e709f57c9f33fc1333612486c5b29b304fe70f9ca67887d');
INSERT INTO "chain_link" VALUES(32,'lender_name','28','stored','{"lender_name.id":"66e7ff50b3d423ac1608a1c537613e5b","lender_name.lender":"9d9861128271c2d74696280e6417c8a1","lender_name.name":"fdd0a2c54f1505a3b083b689b528f206","lender_name.created_at":"4fa4984352ccf33d09afb6b474a5f1dc","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f786984ba1c9c9406d0fb06dfafea41a9af618ecd7128dd792d509aa05167223');
INSERT INTO "chain_link" VALUES(33,'lender_name','29','stored','{"lender_name.id":"7eed4eaa7707181f17eb4109971db058","lender_name.lender":"f9137ba11bf9e2da824cb53f59f474cb","lender_name.name":"abe323b29bfb36ed289b6b6b7d625a9c","lender_name.created_at":"e2495126e3b7344bda7894e29dda6ea7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','bd27ef2873a034d0ddbed38ff9928baccf0a32fbbbfb06c4a547444f247fc202');
INSERT INTO "chain_link" VALUES(34,'lender_name','30','stored','{"lender_name.id":"5436cc4750cf070868dc8194674f290f","lender_name.lender":"190483e40daa050c8b3ccee6d579e75b","lender_name.name":"da04e5d9f251f1c9783cea8480e6c5ef","lender_name.created_at":"f37920cb0e50ffa74dcc152a32ad15ac","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6c020f43c6388849fb191cc8f8527d548bd5d66585f99561829caba7211f8cf6');
INSERT INTO "chain_link" VALUES(35,'lender_name','31','stored','{"lender_name.id":"8eefd2920366bc3e63649af9c0f30192","lender_name.lender":"ebfa734f92155793984c2fd131edc5ad","lender_name.name":"226bf78deb5f11912f9d0200853047a8","lender_name.created_at":"22b324ab824e37568ef350aa35c3fe38","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','26caacff9fb3cadedcc5ff19f5e14c013f83843905e63670e087a762f7d933b5');
INSERT INTO "chain_link" VALUES(36,'lender_name','32','stored','{"lender_name.id":"bb92d74f1bc9cdecef174885f4461ee3","lender_name.lender":"d2b45ac6d2284541bcdae9958b8a3cea","lender_name.name":"1c90a7b9c67bbd029e1765a3aa0f5cd5","lender_name.created_at":"642e8b7d746ea9a87e4938ae4cb99863","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','981502dd8ccc4f8a232bba1d21d91275410082d16037e97462c5f91d1b1eb30c');
INSERT INTO "chain_link" VALUES(37,'lender_name','33','stored','{"lender_name.id":"0d259bfcc8718fc468f35254ebd22701","lender_name.lender":"ec7b30335c652a92daa7373edce47248","lender_name.name":"ce52b924059fb46a42cbd15f519fa11a","lender_name.created_at":"26aff630e693bf3d126ecf45123e3995","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','313f83510ab3ff71ec83c9ab66bc0de3677b6a363ddf2cf1b36662a5d35b99e4');
INSERT INTO "chain_link" VALUES(38,'lender_name','34','stored','{"lender_name.id":"cf898e079ee71e303468636c3d556a4b","lender_name.lender":"db3db8a54d5dc4691ac88de62a881a2d","lender_name.name":"5b4316cfd90c95d37e9f4cb716346ef2","lender_name.created_at":"acc48d9fc904b8f5bc0f8137c5c87d91","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7400a8e84c8bede81e3e397323a2a81cdc1f8eb2df616cefbd1524e6354b9824');
INSERT INTO "chain_link" VALUES(39,'lender_name','35','stored','{"lender_name.id":"07b343169a20b9c9a9614bf22a6a5cdf","lender_name.lender":"2162d42a03d8941440dbd46554b7e867","lender_name.name":"aec787e39a78926b0bc94d49471b3a97","lender_name.created_at":"f424b271d835ea83a8afa65e7e16538e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0276f63a94fd776717002f81880c58b9cc689b238959bbe360f219bbc3dac9c6');
INSERT INTO "chain_link" VALUES(40,'lender_name','36','stored','{"lender_name.id":"c08a6c60834029da34865da49e8fedcd","lender_name.lender":"1e9ed1ead0811ce48c927ca23105fb27","lender_name.name":"946a2c44fe64467e18cad887da70350e","lender_name.created_at":"bab6763639eac54eab5cedd3bedf3cf9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a038ec434a9e7aeeec918da9a63ca4394fd4f43312c24a3398d9cfc304a16396');
INSERT INTO "chain_link" VALUES(41,'lender_name','37','stored','{"lender_name.id":"13c77e96659c1378d28750952b6b14d3","lender_name.lender":"f3113aeeb2546f38c51269ad6d9ef7d6","lender_name.name":"7a5d2c9b5c0dcccbcb2eceb6b6ded088","lender_name.created_at":"a15b42eb96c50f85e78496cb81ad6a77","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3b98a466ae928d5ded2419a85cc51e11ec0dfd802f017dc5b15c9b6472709c61');
INSERT INTO "chain_link" VALUES(42,'lender_name','38','stored','{"lender_name.id":"3c2487b1e732eb168accd2f394b77651","lender_name.lender":"2cd4280a83fdf93442011285975831f5","lender_name.name":"1440ca72f0cfce19bfb03a721805d3e0","lender_name.created_at":"bbfa59ff8b98021aaa7fce484546f305","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','49ac120baae6b231aeba1bda0678107ad2daa8d734ce3d7961d89dae0824663b');
INSERT INTO "chain_link" VALUES(43,'lender_name','39','stored','{"lender_name.id":"f95a4430faf75a94e0b43b026f54d8e7","lender_name.lender":"e27b3c2ee5373f2db1e16c8b691bfa38","lender_name.name":"051f2b7119041ca69772a5c1aaa28d0d","lender_name.created_at":"f4a6c29ead16c645d8f781d398bfbfa5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','38d5fc71999b60a68da5751fc60134d1b16936e915bb7589e57b57a4d9fc2f25');
INSERT INTO "chain_link" VALUES(44,'lender_name','40','stored','{"lender_name.id":"55af6715da1da7b6cb47950290e9ac16","lender_name.lender":"1c662616b3b932535ea85993db1f4869","lender_name.name":"e2b7fe46ea34bf829d0307011f95bf05","lender_name.created_at":"4453ca97ebff7d0f3f930792f286b66f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4e4ebd7320c85e360376371f3dae4c010f91b73972f8eca96c0e2b1ea65ecf49');
INSERT INTO "chain_link" VALUES(45,'lender_name','41','stored','{"lender_name.id":"445c49a31c9ea23cdd0a2d35c928b3bd","lender_name.lender":"cfeda8a3f53abaa9867cac2c48a5f6b0","lender_name.name":"dc4e62fa9f86330cbfc5731eb4f578cd","lender_name.created_at":"1206efcce72dce284f30c89ea458ccf6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2be8b44007213f56dd06bf95f872df3b47f7d113bddae97009d956a9f1747cae');
INSERT INTO "chain_link" VALUES(46,'lender_name','42','stored','{"lender_name.id":"b86b1ea11b28136fe5224b9d1e3017b7","lender_name.lender":"b5ce3e354de3f96dedd134a42c6c908f","lender_name.name":"b85ab55572ca3361ffe9216dbb154169","lender_name.created_at":"04eb31109a08cf1a05daa44da455ed7f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','deb465235d43e6efe58c06d6c7aa1bf7db05b515677ab441ddb96a2c6fa7bf1b');
INSERT INTO "chain_link" VALUES(47,'lender_name','43','stored','{"lender_name.id":"5c35ba057b0df063570d87386f3fbade","lender_name.lender":"1d9c190b94b201d25b9172345d91c24d","lender_name.name":"73c5b462c68eeb006a2f005d84619bbb","lender_name.created_at":"9d983954ee638d6812432bbc817f44b2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d07cb8e34888648ac6384fa86a905061e9215754344584c18b25999fb7525aed');
INSERT INTO "chain_link" VALUES(48,'lender_name','44','stored','{"lender_name.id":"cdbfc2af0d53fa314d0da237758c778f","lender_name.lender":"7fdb14021074b523f30a7df08eaaed2c","lender_name.name":"84030b09e0bca8484c3eb409386c5f37","lender_name.created_at":"3c7b9f157625efec3e93605f72ca5ca3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','271eaa614618fa57f4844ec39658df42842642d7bffec2f93fb86396f605f8a0');
INSERT INTO "chain_link" VALUES(49,'lender_name','45','stored','{"lender_name.id":"c6525896684c7616677ab273f27391d1","lender_name.lender":"6bc78f6f7e58fec3e67a503a741318bf","lender_name.name":"e8622899bbe6806f679282b5a958ef57","lender_name.created_at":"9e3c577602c4d3eb0d0dca747cc8ae02","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9f43db40d4468178bde166849d0a6f85f57751661223b39739715b660d067539');
INSERT INTO "chain_link" VALUES(50,'lender_name','46','stored','{"lender_name.id":"5c441ccce965fb3da22f42aa850da25c","lender_name.lender":"fd9cc07eb92105c9b90ea5843e8eae2f","lender_name.name":"26765c0f3f7a2893f0c3a1516702c36d","lender_name.created_at":"af7fe7b8ce5cdcdd220ce4f842a7a277","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0d5f6d981889890b9329efc235fd9dd35f4f2bbb33ad165fdc58c5acc6a3871e');
INSERT INTO "chain_link" VALUES(51,'lender_name','47','stored','{"lender_name.id":"9864bbf4575cbc4b2531d30cb4c75bfc","lender_name.lender":"57e9e184098934cfa7c67a8c5771c247","lender_name.name":"7a5040e90a085d9ed0fb86cda415de48","lender_name.created_at":"539b173b8f8e70ed1fbbae0c325fbae3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','aea0ef3f8cf2ffb5613f7e9513dc8d4a0107ce00ae17eb0388a69e51db8b2e4e');
INSERT INTO "chain_link" VALUES(52,'lender_name','48','stored','{"lender_name.id":"23b199acaa0340d2cf07497f3d23bc5e","lender_name.lender":"17dec5e11666dc7c068ac9e3a4d0aba6","lender_name.name":"dc70d8079db41d3dbfc62f176b3d062e","lender_name.created_at":"2b832d813c39791257ae798a38583ea6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','72894d36155dd87da7f21611e74c51b0a4e9d1c5a30677dd1b5a0141e315569b');
INSERT INTO "chain_link" VALUES(53,'lender_name','49','stored','{"lender_name.id":"5ab8ca08b0c3abadeb62685c82ae3e53","lender_name.lender":"13dbb989b58ad638e25998bd22a55837","lender_name.name":"7eb48a4a8f7849e47a8d23237ac7780b","lender_name.created_at":"0edbf4ea7a36ab759260a99195fc9928","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','11812c1a5906e30c4b67e62366f8f6c41de08685ba02a8e342711069add7b0fa');
INSERT INTO "chain_link" VALUES(54,'lender_name','50','stored','{"lender_name.id":"2e826489cf9b9ae4387d7d0ff1c53e20","lender_name.lender":"e352457eec6a03ca0d0f2e2bd5e4599c","lender_name.name":"d7b64962fa872361af7dd5d0d5e573e1","lender_name.created_at":"29d90869464ae07a05ab44c240b97884","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6e93f4dbc10cbf4190fc459b3b0d0cfe5d9066785aba1be8ff165acdfbc88ae7');
INSERT INTO "chain_link" VALUES(55,'lender_name','51','stored','{"lender_name.id":"4982ba8cd50f8f24b3ef7453b753d3cf","lender_name.lender":"be0933130553fa3fde72dc730ec4d111","lender_name.name":"4bd10caebed6ef7604e2e74426dadac2","lender_name.created_at":"d44aa208406fe179ee4527c9eab041d6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c25cba644c6fa5375251d246c794b5d64f4d726b3624b48c583b1b3f2b879da9');
INSERT INTO "chain_link" VALUES(56,'lender_name','52','stored','{"lender_name.id":"4b4529e9287b9371a97f0e8ec4b5599b","lender_name.lender":"abec95eec972a93d774dd5f67f044fe1","lender_name.name":"436c4481a155d38c68726d0c0177866b","lender_name.created_at":"dd22efbac10353135a402ea289e84751","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','efd53610915bcdb929600bbc9e211cbc30b7b0620e038b19f0b967610d85fe40');
INSERT INTO "chain_link" VALUES(57,'lender_name','53','stored','{"lender_name.id":"17673dea3b100a600846ee04777d0c0c","lender_name.lender":"d70189d696af828147c16cdceadc2bc7","lender_name.name":"f20e2b68307ea12a60f99eb48bf5cbe6","lender_name.created_at":"f328a12d4008768bc3098b5807fdb8f6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6191595aef383e38693a0ed9344e721dbad63a66939ba7e0698aadd2e308acea');
INSERT INTO "chain_link" VALUES(58,'lender_name','54','stored','{"lender_name.id":"236152a2723c2cb68838ca86717b51db","lender_name.lender":"9699bd7bcda5fb44bb6cbe05e3a123fe","lender_name.name":"1b7100c7ca649b82fcc48d6109dd0a61","lender_name.created_at":"7a03334b9aa2b6593078d4f58f110280","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','61a085e3387932420b343aba225d4a6b208c6c4b38c73627d898e89660a66c54');
INSERT INTO "chain_link" VALUES(59,'lender_name','55','stored','{"lender_name.id":"2a38924615242aaf4fcefa89882e3694","lender_name.lender":"c77dcd933450e1d62f4b68c3352f43da","lender_name.name":"515515675c251bd49df8794e5711cea3","lender_name.created_at":"f6b4fe7b0c2ffb16ede868fdf8f8ba4c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1045db3f977954aa76aaa21295896a2a1ee54e4a0588789b6760cc9c8b6f7869');
INSERT INTO "chain_link" VALUES(60,'lender_name','56','stored','{"lender_name.id":"0494aeb56d68d0683dcdc2856752cd33","lender_name.lender":"07a106ebf4745be53aafbcaca94c8e2a","lender_name.name":"d6947d82aeffe082dabd26ec5c8ac379","lender_name.created_at":"09b44e18c91a8e093e633703003c3150","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','01895350672d677690886b0d23612c2d0dc05a2786a0e8b19b904f5d2d3d04f0');
INSERT INTO "chain_link" VALUES(61,'lender_name','57','stored','{"lender_name.id":"a36ff6889c44ce283fe61ade035b4e0d","lender_name.lender":"3ff6a8b82f3b4a8ac346539dc5e0d238","lender_name.name":"c393fc7973ab475a22b17e5dbb45c723","lender_name.created_at":"8ea219b4ec2b3f457667704bf787230e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0705960a21b7ebe5c40ea4e4a7e7b3d807215384b813174754f44af86f29f4b1');
INSERT INTO "chain_link" VALUES(62,'lender_name','58','stored','{"lender_name.id":"d1a8f22afc93fbba8b972464d102006b","lender_name.lender":"03c8a765dc29decec5ae880057affb8b","lender_name.name":"57ba8a7f5ec872f409ea336632efab8a","lender_name.created_at":"cdc5cf15d2c8b03d044b3958a989cb47","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a3bf0c9cbfdac0b100697c0c1adfee788b191f83e6f5e48f9a7dfc22f8daf3c3');
INSERT INTO "chain_link" VALUES(63,'lender_name','59','stored','{"lender_name.id":"8f332db1356cb4786b468baab31bd755","lender_name.lender":"7de91d341f173ef04876b2ec8087f3a2","lender_name.name":"cc7e42e409bfb8858510a6a2032d7b15","lender_name.created_at":"f7243710129c11b08e7e8fe085bbad72","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a3c2e0fefa867c2f628a7fff6aa0e871e9a98803811694339b197cca68b1eb18');
INSERT INTO "chain_link" VALUES(64,'lender_name','60','stored','{"lender_name.id":"b3fdec1080bd5304b17453ce58e9cf4d","lender_name.lender":"c84fb797ce807e823871f8f3c9a1030d","lender_name.name":"b60e47b4ec617ee82d6d456a5d0176aa","lender_name.created_at":"81e6268a6abaf23720c64393d163a012","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','47551d8b689bd8ea2957be4c263ae0f57be94baeb6ed9e3cbc43ca1664a074da');
INSERT INTO "chain_link" VALUES(65,'lender_name','61','stored','{"lender_name.id":"9adb1464d8e0a4fc5be50834f82b5eaa","lender_name.lender":"f8335bfbd9ce22e16a1a11feec59f7bb","lender_name.name":"1544b42ce8923a6206804a2a448922ea","lender_name.created_at":"13f69a1b9cb35f3d67c3dc842c6b3329","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ad66b079053551f588b17f4baf26e269dc5af71c99e5572741e9c927d7bb37d4');
INSERT INTO "chain_link" VALUES(66,'lender_name','62','stored','{"lender_name.id":"3384246e9de7f012e91f718e85b00e46","lender_name.lender":"87459c6fe8ba095ed53a4abee34690b2","lender_name.name":"30ddb2e08a6db999d87a24dc59937d20","lender_name.created_at":"1b4bd7a484f68bf1ae11f8579ffbd437","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9221acf55dd2c870e5dbadf42ee2e2fe32f22939f0166ad8fa2c54c91d5e3207');
INSERT INTO "chain_link" VALUES(67,'lender_name','63','stored','{"lender_name.id":"c713558bfa07123bfbdeec433f51384c","lender_name.lender":"9be448aa78d30cd95034d76fcc70baa8","lender_name.name":"1f5dd882100eb083e18b323689054dcc","lender_name.created_at":"299297df71ffea0c98847f6ad7ff468e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a8264fe94ab115fdf7a4e5decf301749a75752843220b47f8d4ffbb9e6109ad3');
INSERT INTO "chain_link" VALUES(68,'lender_name','64','stored','{"lender_name.id":"00f9f95c19f328a80a35f85d92f1cb2c","lender_name.lender":"81d22d313c949f2786bca39db33bd53e","lender_name.name":"20b777c14390b3fb30e855eabe895edc","lender_name.created_at":"bb151691f94aeff9211e9bb7ae060417","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','db644bb0f97af4c1a2398d8eb4d0a31b40c0e138e0cb3dc8b76a44f02d2e1400');
INSERT INTO "chain_link" VALUES(69,'lender_name','65','stored','{"lender_name.id":"5d8ee50cb72821e8288d96de7835f767","lender_name.lender":"86a268a0332854b1e163f3b407b7f635","lender_name.name":"c86cca09a171b190bddacf71f7f69124","lender_name.created_at":"cb4c683b2f9e34a67f13b3e9275502f7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1318ac2f5feb0085814422669682ba8c0266a9a34e769e94a5cf6a385f681c01');
INSERT INTO "chain_link" VALUES(70,'lender_name','66','stored','{"lender_name.id":"b603af9760dd1338905211cbbd764b67","lender_name.lender":"30e171de53973cf324e88d62220f54f8","lender_name.name":"65b2e82636bd3c7198b940df2d904320","lender_name.created_at":"316f5f00665c201334e2dd64462505d3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','338dfb0147f9527e81f86ae7b07e11cf3fc1ad4d138c2533db2b4b5a135a832c');
INSERT INTO "chain_link" VALUES(71,'lender_name','67','stored','{"lender_name.id":"d2e2d05a036d2e657e9eb7cb08778e15","lender_name.lender":"2e53811f2c85dacb7ad4b688f112a5dd","lender_name.name":"f172ac558b2a0417613fa30f2d3cf7b1","lender_name.created_at":"361c6f835327c58ce63b0a9098db8dbd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f522bf17a5730d772ce9b11ac28634f835bb12a6e0f9251e6917e44fe1d02b68');
INSERT INTO "chain_link" VALUES(72,'lender_name','68','stored','{"lender_name.id":"8fc9a0314c3333740b36e30fd1d969f1","lender_name.lender":"cd8ddef6ebf1c7eb97acac96f8c595d2","lender_name.name":"82d0aa9f63aefc0878d3bb04daaf7646","lender_name.created_at":"2663ffbcb229085edce52ba61cf204c3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4f7edc4956f4e6e0c3facefcb4a279f1b99746ef5af0b43e5c762d0f48d51bb4');
INSERT INTO "chain_link" VALUES(73,'lender_name','69','stored','{"lender_name.id":"38f4dadcf722e755691411270bf5f17f","lender_name.lender":"aafc0075a6ec4310f3e2e96a10fb8e94","lender_name.name":"bdbe3c0b74c099992b9fe69f012ce5d3","lender_name.created_at":"05f6eafbd3f8c53f54a460b316b10d38","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','328aa919a681fd4971da42c1b961df4dece3757fa37f49ab005d3456a6d5c93f');
INSERT INTO "chain_link" VALUES(74,'lender_name','70','stored','{"lender_name.id":"9a3616dcd8bba762f4b0414e0e4a3e7f","lender_name.lender":"83e2862c90e7ad6db54dfc707c9eaf0e","lender_name.name":"67a23f8da67118ca7f0f2677eb21e982","lender_name.created_at":"37e48cbd906dbcd1263369dfeb916d28","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','795ef70d0049eaa9360a52776819992a20c7148245c78642af7bc216b5e038d7');
INSERT INTO "chain_link" VALUES(75,'lender_name','71','stored','{"lender_name.id":"d0b27c6068daa984b157c433af92c3c6","lender_name.lender":"981222bebfbef115264de5e21732cb10","lender_name.name":"b1398def93411ffad6158002adcbf723","lender_name.created_at":"314b6732b6fed020fba2d51e3e655f29","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ea714e0e4a6f9c82d0379a1198a657fe4bcdf8966b08adcfa2bc4738c3d68c06');
INSERT INTO "chain_link" VALUES(76,'lender_name','72','stored','{"lender_name.id":"298102af5917eada0a68613dac6dd056","lender_name.lender":"895289e2581a1b44bee9e85c89f35d65","lender_name.name":"58e5736c491085024d6ef384565efae8","lender_name.created_at":"bcf841e927523cd15911b0a6f6e550f3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2768f1ab1c3af81470a880a319d591bf3644a21f0f22b67ab664929ff520304f');
INSERT INTO "chain_link" VALUES(77,'lender_name','73','stored','{"lender_name.id":"8b303d7783c79e7b724d41658980d89a","lender_name.lender":"3bc808bf93270c4db734ea0afa09f16c","lender_name.name":"a1523ccfd0acddeb85c6f7c11cd14f39","lender_name.created_at":"7448e1baa678d92305a7852cdd2ed5b1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c7d84e40eda6e5e83c11bd77047a098fdf2fd33e840dfac76c55f55a642bb7d9');
INSERT INTO "chain_link" VALUES(78,'lender_name','74','stored','{"lender_name.id":"5fb6526ed57d24d42814dce7d26e6987","lender_name.lender":"f78643000616549b69ce26caab252440","lender_name.name":"67c60e204452a2986fd3e2ffe59700ce","lender_name.created_at":"d5d25fe43719e1d4f898e586f68b76de","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cb949b537ec154054f3286d28ea7c3547a155d01fb92eea7aabb12f056857088');
INSERT INTO "chain_link" VALUES(79,'lender_name','75','stored','{"lender_name.id":"7af56691e8c1c29543e5cd856ad07560","lender_name.lender":"1e7d4417b637e8349b2ad9a2b877abaf","lender_name.name":"e5735de5825bec88bd99ced15687f01b","lender_name.created_at":"f93bdd8ee5dc48123a6d295502a75ebb","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','067310db8f04c033d14f23bf7df00be034b2ecd36f77f95882928d68ab279df4');
INSERT INTO "chain_link" VALUES(80,'lender_name','76','stored','{"lender_name.id":"3d318515905db74438ebfb42418c6d42","lender_name.lender":"4efd21a3267cebabd386c6d37e8f25ab","lender_name.name":"63ab9277d325151a809bacd07ec64a3c","lender_name.created_at":"5a2a248986be6a7ff06bb169dfbcc9f7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5d8e9c26f2416ca8909ea9523b8a6de40d7714fc65fbb03f719df8c9e47c0c55');
INSERT INTO "chain_link" VALUES(81,'lender_name','77','stored','{"lender_name.id":"b2b9a41cd0cbadf1ba33a25599abbedc","lender_name.lender":"39ac91a7d3cffabe9f5d10be4db3ed83","lender_name.name":"bf31f436f10a4f839a3aa2295a325e9f","lender_name.created_at":"0d807ab9575c4391758d25e5da80abe6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ee441108591a7f8f921110cc32d2e4d693072fea9f1b05198f776b38e9e247bb');
INSERT INTO "chain_link" VALUES(82,'lender_name','78','stored','{"lender_name.id":"deca8f8322089f5931722ee9af277d74","lender_name.lender":"016289d0f0df340e79506fc978387ba3","lender_name.name":"4c7d1ca824ee0a07ae2ba35cb081e5ca","lender_name.created_at":"49818a040a37c8c38c7032971b596b41","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d9461849886ca759a21368415beca9f9206990acf47be0eb417b9b8a4aeb39b9');
INSERT INTO "chain_link" VALUES(83,'lender_name','79','stored','{"lender_name.id":"a7bca156bd51a87238b0e129e375be31","lender_name.lender":"9d8b1487482a50be79fbb76aa46f2ab8","lender_name.name":"a43643d5ecd1c4b76562cd761650f943","lender_name.created_at":"1cd1dd03d3da1327cc2c9a02372cc374","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3931a25311d562c66441e3dd146a90d3ac45a6d5fbccd7dd16cc1a11d101d9f8');
INSERT INTO "chain_link" VALUES(84,'lender_name','80','stored','{"lender_name.id":"54c2bbec2c3453a499843d00244b8aac","lender_name.lender":"93064af88692f6d8b19b25b748d2e47b","lender_name.name":"1532bc8f8823e33966fe205282a85086","lender_name.created_at":"a1a3326c517916074d3447c553e7d11e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0ab929b3397ac0039f1e76319d27a2c93ae4ab46cb54a7b480eb9df7abdefcd1');
INSERT INTO "chain_link" VALUES(85,'lender_name','81','stored','{"lender_name.id":"d137ea7afa84e92fc7e568636ce4b48a","lender_name.lender":"f2ea34d963354e2c62acd2192012376b","lender_name.name":"945eb373a863f78b01fd6b833c7d76ac","lender_name.created_at":"d65a9e4f5f11265c2971bd807a0f4825","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','47fcea87bdf21b0b92536b55de3aba8563059b16fdd9cded912bc7e01d418255');
INSERT INTO "chain_link" VALUES(86,'lender_name','82','stored','{"lender_name.id":"0dcf125c707020d9131f80175a35a893","lender_name.lender":"62fa62588b65121dd0ccdd5d41710c8c","lender_name.name":"a918d06ad84eef0984a45df004112e32","lender_name.created_at":"fe2ee847c9c30ceba576c23b67e81db2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','765d508a24543d9975495789104c5ae4499a1a8f00942b04ca0bbccf2bedb4ac');
INSERT INTO "chain_link" VALUES(87,'lender_name','83','stored','{"lender_name.id":"8e4e01a0ad408a616a33dd47445ca5c5","lender_name.lender":"51e0a5ec775f85305d31fabb2bdd60e4","lender_name.name":"16121e924f78f71c9f776bb5f955cbe8","lender_name.created_at":"5d97ee0311db4c4ad2fa1e42f5a0e125","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e384f6570c81b69aa7b34d03cfa7db2ead0f8f6fff5cf0dec4fc7847e6589fa6');
INSERT INTO "chain_link" VALUES(88,'lender_name','84','stored','{"lender_name.id":"f3c95d13a34c34b7e2a69c1947983a4f","lender_name.lender":"a8c726f571a9791f9b75d2774919568f","lender_name.name":"5f8161c0336e88bd82f9e2295a74456f","lender_name.created_at":"9155a47ee968828343565bd73f81c583","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e04853805178464556870380e1c5fabb697080885f071a96fda199ea1a945c8e');
INSERT INTO "chain_link" VALUES(89,'lender_name','85','stored','{"lender_name.id":"9cc5d5f20f24afa64ce1e99f7e5ed037","lender_name.lender":"1836c4affa0bd6fca8efea0fda03f240","lender_name.name":"cd7ff370f018c29f79bed59a8be53cf9","lender_name.created_at":"989322eeee6c6d4e40c7e2141b2af9b8","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','97e5fc31dd324f29940f475b2179554867800f215a053922aed6d5b04a6830ae');
INSERT INTO "chain_link" VALUES(90,'lender_name','86','stored','{"lender_name.id":"27f438ab546b170899fe39abe6c15e5b","lender_name.lender":"cc8ff26282955c6115247f10cae9b208","lender_name.name":"5763de237b25e053297998444bfdf1c8","lender_name.created_at":"107d3e87ca53cea1cfa494012bbb615f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4ebede37f7e328864827c3bd6dd66dbd9252a18164703dc72faa028a745f0b11');
INSERT INTO "chain_link" VALUES(91,'lender_name','87','stored','{"lender_name.id":"b897108c15c849e1944882feb73fd369","lender_name.lender":"3bc453ca3aa9a23b6ae19f667ef8a688","lender_name.name":"0feadcb418a663b844b76b61e608d748","lender_name.created_at":"02a156eef595a4ef0342698da846e701","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','61138133de750515e88b3651ba1ad37c43941efc9cc00b6bd64566a97aa5dd88');
INSERT INTO "chain_link" VALUES(92,'lender_name','88','stored','{"lender_name.id":"a57d006bc402a3d86a78bb2c9923b2ee","lender_name.lender":"53724dcbb849c0cece1b042aada27eb8","lender_name.name":"cb4f790d9c23a74c1b6016f3a552b13d","lender_name.created_at":"3302b631fa60ee9e9be73acf87dfe2f3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c1ed00ce105023fd005a6189a3c944aa21a6e0d48279363a1e8553fd3b76494a');
INSERT INTO "chain_link" VALUES(93,'lender_name','89','stored','{"lender_name.id":"893fc513172ce56173f89facb892ce80","lender_name.lender":"38e011214fce6cfb3fd1e308d9b1362c","lender_name.name":"e03920abaacce1137aeeb900e48b24ce","lender_name.created_at":"99ca8135008756e3a4f0461a4f186a92","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9b20f903e2f36b03b907e872936edbe05ce6187e162afe42bfc053c7a9de7118');
INSERT INTO "chain_link" VALUES(94,'lender_name','90','stored','{"lender_name.id":"a84008063efed1c9b2748f2e71222aaa","lender_name.lender":"3421434a03e0f835dfa5162244023b9d","lender_name.name":"26d54ebef71a62b0aa54c799e00d8bff","lender_name.created_at":"333a0793281364ebde7795d1d424272f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a32bf13573dbca1be606381c28858c78ffe87b0aaa7ca94c87634adead93fad2');
INSERT INTO "chain_link" VALUES(95,'lender_name','91','stored','{"lender_name.id":"f96df5fac036224d6e1674b3f8ea296f","lender_name.lender":"60935e35418834a949e8495f7932483c","lender_name.name":"e8ac0b0558ce6e68c73d523b6819526d","lender_name.created_at":"08c007f36353a3cb1d94cf28692e6a93","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7705ab6c8c099a65cae3b1c3af8af8cc2cf1af4c23a9c8e6d1a86b809f846244');
INSERT INTO "chain_link" VALUES(96,'lender_name','92','stored','{"lender_name.id":"da05a76abb126e897ae6e7fba16e1859","lender_name.lender":"e0e58539258d43687988ba868aa45c66","lender_name.name":"a97dbf4d24db4cf5dda4d6bc586c3d07","lender_name.created_at":"0f54494762085155e4dcbb728036b960","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8dcd929b9ce5e4527f7117a3d6aec73ea8a73d0764a2e9394cb01aad84fd88ad');
INSERT INTO "chain_link" VALUES(97,'lender_name','93','stored','{"lender_name.id":"83890d2cf0ebf0dbde33db73b0bfbb05","lender_name.lender":"0b8294484e0cc9e0fa44722d599d66fa","lender_name.name":"6774799c72dcd4a1328bd107a51ed79c","lender_name.created_at":"6e4b14b255e31bd0b43d7220cab92d9a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cfa222688df305c3ea3c7107d62d26dfb2fc3c7cabe84b842944fe60666cbe67');
INSERT INTO "chain_link" VALUES(98,'lender_name','94','stored','{"lender_name.id":"d6d6dfaa75ccdcf8f78230b1823245b1","lender_name.lender":"fad58526bcd2fda23b324256d6cc41ca","lender_name.name":"67f65c8cc58ac7864f9fbab71002e6bb","lender_name.created_at":"38bd9361facafe046523452b5ad791f6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','46820eaf90b40bfcdafbca255a7fa1499a6e6ba5b6eaf08bfcf9c212dc7daf54');
INSERT INTO "chain_link" VALUES(99,'lender_name','95','stored','{"lender_name.id":"ee07a7a0c971fe5da434c6e6b7d12f0d","lender_name.lender":"decef9694ec6921da2dc108cd7f100e6","lender_name.name":"19e7e87cd56e8ad32982a49e8c09b60c","lender_name.created_at":"f1b6735780f5cd045451c6b6c210d353","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ce653894c04bd1c2e487f508170a4c7e7aaba96c6315d86425b0dd96458eaca5');
INSERT INTO "chain_link" VALUES(100,'lender_name','96','stored','{"lender_name.id":"b8b8f879082817d4f7d0cf28ac50336a","lender_name.lender":"906c2f9480850c47554f1829827a6aa3","lender_name.name":"ce60f01836e46151ca559e70a7b1dd8a","lender_name.created_at":"c35c64ad32e59ccb0a9d0f0b9264e789","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','25a0ec2d2fe2492ff7d940649d80699b168fc9fdd3cd6cfcc7acf205882b10f2');
INSERT INTO "chain_link" VALUES(101,'lender_name','97','stored','{"lender_name.id":"05080dc082c6df88129efbbe3f2c5a35","lender_name.lender":"e37bcfda3b160f56dd8a3dfbca0b6aea","lender_name.name":"6b0867ed49b2542f2413e428877996a4","lender_name.created_at":"910c01bdcb6d817d9f5eea3cd96a72fd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fa86842d916efc7f0744fa8332d3d1e6326cb6e26448d1432025bb283989311a');
INSERT INTO "chain_link" VALUES(102,'lender_name','98','stored','{"lender_name.id":"db41c6194846e89df26b631d1d660fac","lender_name.lender":"3ffc165ad8f8c834680344b88947a1c7","lender_name.name":"b45d17a6c8629a3182a799fa3da4b758","lender_name.created_at":"74fa4ef2d9a05db47f6a153fecf8d8da","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','13ea722c88119b498798c1e52aeefee19258adf9b0c4644c8945a6471047f879');
INSERT INTO "chain_link" VALUES(103,'lender_name','99','stored','{"lender_name.id":"c6dcb442b19ede93608de74770c730e6","lender_name.lender":"951864ad94038a037720ea8163365dc6","lender_name.name":"9fbea8931677ef8e7da6ba8eee480b8f","lender_name.created_at":"3ab31c8dfa2857cbd651024ee36756b8","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2a103f1998d881fdfa8d4dd63804b8dad9bda954595ade7a33f083037e8653d9');
INSERT INTO "chain_link" VALUES(104,'lender_name','100','stored','{"lender_name.id":"40d9afd03b3d591c7ae198b6e1f985bd","lender_name.lender":"d3cdbf034787d4091815dbb39b7813d0","lender_name.name":"97b61203137082f1d1c2c864941db715","lender_name.created_at":"7d97467a83c56f809faaf880e070fee0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3fc7b597fe4447569b021505b0e246125bf25bbfb010e81c169148367fa6020c');
INSERT INTO "chain_link" VALUES(105,'lender_name','101','stored','{"lender_name.id":"d45d39f3996478609d46956d9f1c1975","lender_name.lender":"d2a19dfbdcc00179d73132525db22691","lender_name.name":"3e9c464120da9b0821ff999be1c9adb5","lender_name.created_at":"f1be4568f7831ea543d6a53b2231e590","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3157ee9d796ed7cf9f8adb74b735578909383000a522327b3ac054f7a2b470b9');
INSERT INTO "chain_link" VALUES(106,'lender_name','102','stored','{"lender_name.id":"cb2128fa588a6c0496c6d771d91f263a","lender_name.lender":"de0565880ceb3b6f9ad79d9c617d201c","lender_name.name":"7559d8439656974a0f87b5499ef1bec6","lender_name.created_at":"3202b7d050507ef8b57f210ac4320a43","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a2630b60b4655d9a2d2f96a501ecd74e19cef309a2b792df610d6dd43959849a');
INSERT INTO "chain_link" VALUES(107,'lender_name','103','stored','{"lender_name.id":"cbacec60bc382722c359f28b74c84368","lender_name.lender":"a5718884094a428be4d811ba7ea78bff","lender_name.name":"204b5f08f0874ce6847ee4b03db951d2","lender_name.created_at":"69ebd42f26aa8b4bbe9de2ad3310a502","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c494dbb6cb9a77eefbe56392c575ce498447a2a367b24a053680de62e1f54a19');
INSERT INTO "chain_link" VALUES(108,'lender_name','104','stored','{"lender_name.id":"614fcb0d009bbde79e77f822d2074561","lender_name.lender":"61bff12975b556ebb38b6b7aabc78245","lender_name.name":"b63d95d5adb12e1c22933b1b6bb8d8af","lender_name.created_at":"b42cec24ae89785a3550feba726c2825","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','18ea8cfc2f28124350181677a1868040548fa73b881bc37ff8986dedb3685774');
INSERT INTO "chain_link" VALUES(109,'lender_name','105','stored','{"lender_name.id":"3dccad941301c4cc36db5630bfabb902","lender_name.lender":"efb7d5586f6e9d1f2222824f7b3151eb","lender_name.name":"5420da8b6d034472d6a23fd0195907bb","lender_name.created_at":"9cdf1d1ae0c1b658607e120c844fb591","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1c7bed1c2a3d04c3a5053267e7e9741cc294622b0b84469311ee91637e8f04d5');
INSERT INTO "chain_link" VALUES(110,'lender_name','106','stored','{"lender_name.id":"0d9662163bebee71b60d9833aed9040d","lender_name.lender":"649bebe208dbfc05cd219ad59a010f3b","lender_name.name":"b1bc3a672de4b4bbd452958dfe7bdfe8","lender_name.created_at":"1e44dc91ae14f6f78595d4ec0f831fc0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f1ee33b2585959e06d4b09dcccedba34785ff72cf7c22d3eede606f6517ab657');
INSERT INTO "chain_link" VALUES(111,'lender_name','107','stored','{"lender_name.id":"dbd59852f46207af2d5daa2e1b546a20","lender_name.lender":"8b5dc3ff7eacdc20eddc694410e65af3","lender_name.name":"3c20b2b4e344b5e081c41fff7636eaae","lender_name.created_at":"9c50c745ca503e7a51aae18767d110d3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','56a00df165437386f83cef22b6ff4e0532cd743c994e905f14af45fe1337379a');
INSERT INTO "chain_link" VALUES(112,'lender_name','108','stored','{"lender_name.id":"ea8833e4cf9c0c9ac02998ebaf4fed7e","lender_name.lender":"20fd0b5560f6f406aaf98502564a3fa9","lender_name.name":"5cc727c0dbdda85a9638294c59980ea5","lender_name.created_at":"cf64337f0a2095399741107ca5c654f7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6fde0cbff2805d7b2c1097253182831d60aa6e5525bd034b2fe592c184a62467');
INSERT INTO "chain_link" VALUES(113,'lender_name','109','stored','{"lender_name.id":"e7d570d84d4fb8ba0dc6e5f7ff328a76","lender_name.lender":"8bc40c5ee37daa13e3ce5845cf5047ca","lender_name.name":"bec4665c541ba32cec3460ad73e591c5","lender_name.created_at":"3fcb767d936c523c9be96d691cc49d27","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','50b99500b1f325b91e97db48de5b306457b9f5e7d8584de2ef43e6629dc70eb5');
INSERT INTO "chain_link" VALUES(114,'lender_name','110','stored','{"lender_name.id":"12155a29e924e4b8778629204eb36c02","lender_name.lender":"7a82fb34935a9641d2f7ed8503afd2d5","lender_name.name":"12f884b07e4ed68e16af91f3e9b9c842","lender_name.created_at":"e449249c01b2453f1d674a244f412c51","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cf6d7385f2aec0b5d2636ae2bd83e497a952e9d8bf1bb0d4b36a6b05a67ebcff');
INSERT INTO "chain_link" VALUES(115,'lender_name','111','stored','{"lender_name.id":"127309c873b897c7c23aeed40ea1a226","lender_name.lender":"f8d7ba666ef29d44982e5475aa5193f7","lender_name.name":"8d3a7b73b5f2786254c0b8505654fcac","lender_name.created_at":"4e22de51e64a89d89d9132305d35e74e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f0caaa44d33932960916a9e3370699409bbbbf2cfbf65df31bb4d149cf51ff2d');
INSERT INTO "chain_link" VALUES(116,'lender_name','112','stored','{"lender_name.id":"d6d14dfdb7fd0a4c112e15b225516759","lender_name.lender":"1a95105b078ced9f10bb3f85d80e89e9","lender_name.name":"cb16e87a261e0cbb589725d2325a0ca2","lender_name.created_at":"e78f5d9105b8027c8949be7485d370cb","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ae3673e036d8ca177b9dc4725a84be3e62054b9f2573a9e6f14e5ef4907a37a1');
INSERT INTO "chain_link" VALUES(117,'lender_name','113','stored','{"lender_name.id":"f62f005a00f3d5d65e96a9329998cf84","lender_name.lender":"a1faeaf9b86688196c7079de354f0e7e","lender_name.name":"e878077c5811b6d33e4bdb6b5f5cd99d","lender_name.created_at":"ff0dc2f21248fbc01bc3e9855847c0fd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b2063dac8993344cf852192e44a4eeacce15b3b8211b44a2ecae0582f65301c2');
INSERT INTO "chain_link" VALUES(118,'lender_name','114','stored','{"lender_name.id":"02802f66bfe7715dc7fa103e3a07f4f9","lender_name.lender":"b2f518c2d5612d471e7b48c054b4c25c","lender_name.name":"09102fcbb2c984225f8d626dbe3990db","lender_name.created_at":"bd0966911a303bd7e7606afe6613497b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e68bef300305971514af58863602f8113c16b841dee52b9c95566b10c17e83c0');
INSERT INTO "chain_link" VALUES(119,'lender_name','115','stored','{"lender_name.id":"dc65bd84db846eebae67e1ba6bb0e4a1","lender_name.lender":"9c02c78b334a1b83b9b68ffd7ab591b6","lender_name.name":"b7275ad0c5df9d758eaa7f9d002ac06a","lender_name.created_at":"d4e73f1b16d7e640086dc136d92d229c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','52909575a01781074a99460f78fea83c99d04091b8e04c3163931a96caa2ea15');
INSERT INTO "chain_link" VALUES(120,'lender_name','116','stored','{"lender_name.id":"87ee755851bc6b1de23b6f52ac16e559","lender_name.lender":"aa143fb59272f4f038527bc20be72796","lender_name.name":"08c5a083c2a88becf054a79ba3f83532","lender_name.created_at":"29a8d31299e7d9081a1c348b2d67a7f9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8809fa6e678d43a0a1e4818b8435e93b478cc465bf2aee7364fce901d8d32840');
INSERT INTO "chain_link" VALUES(121,'lender_name','117','stored','{"lender_name.id":"d41a7d8e5d5989378e70d4af6667c21e","lender_name.lender":"6b068a2bcb8f2458a64e73c20721d3c0","lender_name.name":"f43814a01e80acd12b854241cff97db4","lender_name.created_at":"4afbfe9ff62f9c061be9ba240e41fb7d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7eb7bd48159d92e41f94f3d86f8ca6103e1d5952bf4a4076e459a8c73aa1e412');
INSERT INTO "chain_link" VALUES(122,'lender_name','118','stored','{"lender_name.id":"37b2bc0db85b37bd0134e908c2f9ff31","lender_name.lender":"44800657830b91870082687a2b445594","lender_name.name":"bda1cf301bdeb733fe5e2b3c38811de9","lender_name.created_at":"42985699623c48f74fdad9b5f7a49f15","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','58857b1df4a2099ac44db9715f93c926bb51a8947711c64d691230a18431c93a');
INSERT INTO "chain_link" VALUES(123,'lender_name','119','stored','{"lender_name.id":"ea38832e303c9a40cfe8b6160fd949f7","lender_name.lender":"6ff2f2328cdb7298edb6f60c07dc52e8","lender_name.name":"81b9f28db220a2c855b959845cf7c40c","lender_name.created_at":"1f5fbe13443696a1dbe195d4ce3d173c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f770fcbca59c7917cd16936e0f01381384878d32b7bba6991d73ed7552194e46');
INSERT INTO "chain_link" VALUES(124,'lender_name','120','stored','{"lender_name.id":"b344603b272cddd6307249d2d9c2fd5e","lender_name.lender":"3b15c2d5212fc216ff973f02c4c2ecff","lender_name.name":"8a755fcf8e3dfa8dfcfac13942e64c8d","lender_name.created_at":"dd8a52a1ff2dbc68b4f6d8602ee84eee","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d2862b892ef767285b78ce020a91fd8e2e2a91af45e013df3b81bc45549cf2d3');
INSERT INTO "chain_link" VALUES(125,'lender_name','121','stored','{"lender_name.id":"ed6be4acfc5393a4be9966c7fc2ae828","lender_name.lender":"f8fd0c57a2044bbe0cefebf98861668d","lender_name.name":"d5bd553646d4487dd7acc721cf50e00c","lender_name.created_at":"edd2b6a80301697255f8d2601e2c1526","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b08782d298067f46c3c45796e7f87ff0efcd7ea12087469af4ae793a8ac6a9e5');
INSERT INTO "chain_link" VALUES(126,'lender_name','122','stored','{"lender_name.id":"38fc41bd815d669d946f6f9ac1658121","lender_name.lender":"e685396fe94e20c627d6b5528eeb4f8b","lender_name.name":"062add3cf9e78d38b99e08b3eb26ff56","lender_name.created_at":"a73937a80c9f952da757e927f0612e76","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','84f8063c6dfe602828f456d2d421026f2580457c5688fef31c88df3db720fd0f');
INSERT INTO "chain_link" VALUES(127,'lender_name','123','stored','{"lender_name.id":"201add142419aaa1ff8bf4b25772b7af","lender_name.lender":"b3b9c36b3fe97884d22eab21c77231d1","lender_name.name":"92db69d686f65826c3de14ceba454f6c","lender_name.created_at":"1e68f4d8320ac0a818a8d8127a0ca683","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e95cce7c4c4662ad028c5516009f1331eff5a272a02823d6ef911582aa851815');
INSERT INTO "chain_link" VALUES(128,'lender_name','124','stored','{"lender_name.id":"a0e7ee310005c50a63df935df6caf5b0","lender_name.lender":"03e1ca06b8921dea4a51e2068790df6b","lender_name.name":"d207a63425ccc699ff352a448f10abf5","lender_name.created_at":"f654dc73a3e153fe64e4440d3f9fbfe6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a27a2a0e615a4403b1259ce3e03a702027b76398dc6f0878ae173d1c9dfd872a');
INSERT INTO "chain_link" VALUES(129,'lender_name','125','stored','{"lender_name.id":"d15b88858777c3ec8e0d1e5edff603a5","lender_name.lender":"cf806d6b41a6d7a1d91ef40a084bd6d1","lender_name.name":"7cdf4b4029267b60e6b435b7db7bc685","lender_name.created_at":"2103e6680f62375ff904d47a65395b89","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','81b966af2e87d64eded08e436bda6c1640c6e063a9f27f3ef7b0ffd5185d753d');
INSERT INTO "chain_link" VALUES(130,'lender_name','126','stored','{"lender_name.id":"5e2883c1a7025a8a6630f05b021ae544","lender_name.lender":"9f964b2d037dea65b1ce8664dde81ca3","lender_name.name":"2e34f235f2c971d90e883cd2e77c716f","lender_name.created_at":"8722554d30b74a3d81c298600908d7de","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1c35603c48403e789d5c0f5e141d71e9a5728d8a9be8b44e8e46ee0401b7fcdc');
INSERT INTO "chain_link" VALUES(131,'lender_name','127','stored','{"lender_name.id":"7fafea8bb70a25803404cc98432200b0","lender_name.lender":"f794bc1ddca16f469489ac27acb29e29","lender_name.name":"16ee6e9f2704774a75a300e19c3e6beb","lender_name.created_at":"237d5d166d23732a8a2db1e6d08c7693","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cc5e7962720dc4e319c34719fd897dd90ee0dde158eb1694a1ed82d4eef89439');
INSERT INTO "chain_link" VALUES(132,'lender_name','128','stored','{"lender_name.id":"e68e933f4cf65ed7a360b01871a92b0a","lender_name.lender":"bc80d4ee855e98a4aab04c79ea203edd","lender_name.name":"4132d51931da176f8482c472db253fdd","lender_name.created_at":"3942601e21a55a2f15c9864776b1cb80","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','157ff9c2c214acceff8e3a36d9b93b48f10fba478cf8f3027baf77a3a19c042f');
INSERT INTO "chain_link" VALUES(133,'lender_name','129','stored','{"lender_name.id":"413d6016202e8b924f178cca838035da","lender_name.lender":"e895fbd1f8aa32df8a511819b6c5f9ed","lender_name.name":"ef1b6b0973c115e98c5a96104ffd92ea","lender_name.created_at":"e80acee5e6dbdefd941d037ee940da5b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2ff5e24f67d4376886dddd61a60fc60b5e7d8a0eaeca77ad8880455854a644d6');
INSERT INTO "chain_link" VALUES(134,'lender_name','130','stored','{"lender_name.id":"16e364aae0844085a8ab7055da213fe0","lender_name.lender":"599ff5294c070325b5ab269967dde457","lender_name.name":"ce148ba527680fa2fcefe5f96f99b4aa","lender_name.created_at":"00f3240e73ac6e06cb14f9b237d178f4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fd1e63de79d9c7d1c277fb6a9b82156b1873b3616d14ca6074a78d48608d7063');
INSERT INTO "chain_link" VALUES(135,'lender_name','131','stored','{"lender_name.id":"97e885d7e854e5969514658f1111a760","lender_name.lender":"81b4de7062e588c268febb7bcb1949da","lender_name.name":"7f89739f1789d860770c0744551fffd8","lender_name.created_at":"42b7f2857df201f7a1707c2a8be57a84","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2de45b17e0c14fdb0990ba80af9b2360dc3634fcb8b9fc00adb320bd5cc75537');
INSERT INTO "chain_link" VALUES(136,'lender_name','132','stored','{"lender_name.id":"c527d1a60907bd8be1f9f9a46a68aa2b","lender_name.lender":"8f8b521ba21af64a88a7977e0fe12a6d","lender_name.name":"45e68321689e9b7ca76d0fd8d22272b6","lender_name.created_at":"88735191663cc3de534ed2ca02d0ddee","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','04ec043125dccc374f134779bebbead537c8eeb6a9b92eb6fe1962a4c7f80a08');
INSERT INTO "chain_link" VALUES(137,'lender_name','133','stored','{"lender_name.id":"92e01eebbb25b670913615e2fea760a6","lender_name.lender":"c78043ad5e281b5e6f5124de2c550c8a","lender_name.name":"feef455a46a31de3c3b5fd9d7451fe9b","lender_name.created_at":"21b8ad814d686b040e2886e41defa577","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','584467723be91d69fc99486e4b71c9edab6a4cc16072bfca1aa3a770b7eea4ef');
INSERT INTO "chain_link" VALUES(138,'lender_name','134','stored','{"lender_name.id":"a2cb382e59002d59916ea6b36e2b8e8c","lender_name.lender":"c730495bc4cbe8e7278f108505228335","lender_name.name":"4ca4948f1f85e6a2c3e084d97f3b3d7b","lender_name.created_at":"5cde35a42f0a283a210a3dfe2c2b73be","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b21d3d858de95b0729c687da736398de2b64ddee436051171c1c66207b891e5a');
INSERT INTO "chain_link" VALUES(139,'lender_name','135','stored','{"lender_name.id":"f8afad1bb8937f658ed9dd088820b689","lender_name.lender":"f7943b289126d8847a342d111847719b","lender_name.name":"74fc11be0affe52db27cfdd34396d385","lender_name.created_at":"5b3a13f17e5cbf52f3274e5dcc7dfa98","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f54fa5e460e8f883861000a794d56cd4fc941e98142918175bcf010aae356b67');
INSERT INTO "chain_link" VALUES(140,'lender_name','136','stored','{"lender_name.id":"9c857b7a2609f880baa33713797b24a3","lender_name.lender":"2d6f83ead2a41af09a2cddc908763dbe","lender_name.name":"4ceaef6ce66d1ef83c0ed702b9735c2d","lender_name.created_at":"fc3a7566ab968ee7f8631e007419bc31","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','57d6742b27d26d04db2d8a16fbb48b848fbd073a57971f5cb47b80af11c22425');
INSERT INTO "chain_link" VALUES(141,'lender_name','137','stored','{"lender_name.id":"b6b754bab56dac1c09a508bdca7f483f","lender_name.lender":"67d6e1d09290632ace0bb4e58dd407c6","lender_name.name":"55c064429822a51443afc18d28284ea4","lender_name.created_at":"ae5fa6f51a175c6de8e4faa1c2369320","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8a3ca069b224749d51c0352c631f1cf0cd99db825b4d281ca32e331141c7fcb8');
INSERT INTO "chain_link" VALUES(142,'lender_name','138','stored','{"lender_name.id":"fcbee9e79bfcda5e24b6540e8489f8a2","lender_name.lender":"6f19ca3c0ef4311913e5281bff2019e1","lender_name.name":"d6087de3b82b604f93ec1a3a29175171","lender_name.created_at":"a57c1077f2d9c5f0b4d3ddad6a71ad58","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e6ad7f2e3afc9d5c1ccfca45deea041991c464b0e836af67c14107e19a2915f7');
INSERT INTO "chain_link" VALUES(143,'lender_name','139','stored','{"lender_name.id":"5fe6fd5a67dad6120413d5ce92ebf9c7","lender_name.lender":"4d69e9ad964c4fd255e41da90853114d","lender_name.name":"546ccfabda981e8621b1e4267a09d97a","lender_name.created_at":"54d350fb1c4c3aac6e5439f8de3e9ee7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0e036c72acd7137902ce6b3da8a099a830bc0673df90beb5c277f1b0ca98542a');
INSERT INTO "chain_link" VALUES(144,'lender_name','140','stored','{"lender_name.id":"afddc5ba163c921d36ac88bf5d2be736","lender_name.lender":"f9d421e85f8c18ee16997f03e8684880","lender_name.name":"21222402cf9a8f5b422c5e8fac8e62fe","lender_name.created_at":"ad403e809ebbdc31fcf47bc2ebf3bba0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5469d900d3538cb392e4aeac7cb97f9597de43c27420ea1db0a8c1b8f6c63d46');
INSERT INTO "chain_link" VALUES(145,'lender_name','141','stored','{"lender_name.id":"51d59e4185275c32d493d99d07eb2a27","lender_name.lender":"f57132d1f9c4c93a0110886fc10fcb59","lender_name.name":"a21baccaae4d81ebe14675c340819ba0","lender_name.created_at":"caba8b45e3c771af8854c45ffe20b78b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7f96997c65151adbb958209fc31e5883bfcbe07fc18947dc913c6d1fbb32ed69');
INSERT INTO "chain_link" VALUES(146,'lender_name','142','stored','{"lender_name.id":"203bc3c649abb78cc9aad952ed170de7","lender_name.lender":"69391aa4ec99b09400ece20eac3e7c58","lender_name.name":"8a1da5874db1148642a3c8fbc62665fc","lender_name.created_at":"ba1e1cba4d60f01cba6f549f6e420bd0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','831b18067a40c7295959010e5669cc6879e82ffc4abf1668dda84d90cd4b2ef7');
INSERT INTO "chain_link" VALUES(147,'lender_name','143','stored','{"lender_name.id":"40957487610d92ca4dd2d37ec155c40d","lender_name.lender":"1d261376faae2a1950217a15afbf5e02","lender_name.name":"154114c48a84a8e0083bfb3c41ec5751","lender_name.created_at":"943b248f10f34ee4b2de3c41fa454b68","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','dac19d77ad6ad490ea016f99c6bdf178b0f47557f320c4dc8939e4784aff2128');
INSERT INTO "chain_link" VALUES(148,'lender_name','144','stored','{"lender_name.id":"8139b223913e3baaba0d2a8bf07fa033","lender_name.lender":"85809f74a0b5aa727ef0388201058667","lender_name.name":"ead01e293fef67fa82f00f8ea8c54365","lender_name.created_at":"22fb0d79ffe0e90a8d8911b8b3c908cd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','42df01f3549666468d53ff921323ab66c9bfcd1e02576d8aba6991c74f971be6');
INSERT INTO "chain_link" VALUES(149,'lender_name','145','stored','{"lender_name.id":"1a39fcb05545e74473610d2146356559","lender_name.lender":"b567b92552f1eb67a61589ddb4c76175","lender_name.name":"d709792dc839e383e8c35ba3ce62d286","lender_name.created_at":"afb4a7c9171f0d34ad383a6b6df6c449","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a308b69bb7066abb474a50c8d4787c104c6a4f360e6654b325f19aef8fd6ce1d');
INSERT INTO "chain_link" VALUES(150,'lender_name','146','stored','{"lender_name.id":"dae52d45356fb54dfcf430b900391990","lender_name.lender":"e190b3338547adfec82d30b8181ae513","lender_name.name":"c4d6f6e2a66b373f63b3580e3070eb4b","lender_name.created_at":"60e247e2187e6bf018ba6248d79dfdce","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3be7c3f0631581785a2717c8bb6cde7a49a4b5b59c8be5c2104b256065df9ff9');
INSERT INTO "chain_link" VALUES(151,'lender_name','147','stored','{"lender_name.id":"d2b749041ba19ba6f24ab037b402c2ad","lender_name.lender":"a97eee1393c4e9b763671cb0cff3fe02","lender_name.name":"482980c826546f101d18a0b14fd6b46f","lender_name.created_at":"45a00395fa10d8689df5b85275ea0276","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','88e7d5c243cb2f5c7c269765a86387b5b41c938476e616f8c208f7c55a058c93');
INSERT INTO "chain_link" VALUES(152,'lender_name','148','stored','{"lender_name.id":"1f4256af80e1712c9e4432d4a266cdb5","lender_name.lender":"5fa0d50dd1842f7a6f5f16b6ea6e2994","lender_name.name":"48bf64662d8dd6f5550fd36edcade98c","lender_name.created_at":"93a9d994a768f3f19efa1e5d7f84a929","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a43ce1d07ddb93f08e3a32851773afd8df98e00161ac499804447c5ef236004b');
INSERT INTO "chain_link" VALUES(153,'lender_name','149','stored','{"lender_name.id":"96f9d93ce162049f5adda749abeb0820","lender_name.lender":"a8d5c154302b0879475de577b97e0acc","lender_name.name":"639146dfdc41ae508edf6cd17324ab28","lender_name.created_at":"a610694fbee1e3f19d33de62e03333e9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c0d233e6c5883f01a3783257842512f869862b7dcccd8d43bc2ba58b52d04006');
INSERT INTO "chain_link" VALUES(154,'lender_name','150','stored','{"lender_name.id":"67a3dda4fee2fa5183caa8e500683a6a","lender_name.lender":"9281e6711e429e0a0ea5f8c1c00ffdbe","lender_name.name":"358d8d302a46bd828803ec4df91c51cf","lender_name.created_at":"ffd82c5f03359c2663536a73c993e2f5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','89fc855072c1ef32f555fcee58e860ed97e1dad47bfa5884ae7ca5be0fc47d4d');
INSERT INTO "chain_link" VALUES(155,'lender_name','151','stored','{"lender_name.id":"af343db1e8114133b6250518eca2ee8b","lender_name.lender":"354b42a6bb6d411b785a9956818305d6","lender_name.name":"77cf176181a21b0600176fc37314c915","lender_name.created_at":"9afd144a9f89d794abe0e9910681e96f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','976842fb6282eb6bcb504ada377139e0d5bc6c54dd63007b97a5be4a055ff4d5');
INSERT INTO "chain_link" VALUES(156,'lender_name','152','stored','{"lender_name.id":"fcf180e1a3f8b10b4ce71512b6ed5e0c","lender_name.lender":"cc2d6c7d12737712cc42e7f300c9fc0c","lender_name.name":"fdb9d12dd7c0d0a3ae0a485255e650cb","lender_name.created_at":"497c6df8a90b83afe60915100a137895","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3c6e8b445aab51e37fec36c560d3e9f38c4028f4097911def95da38fd5129e86');
INSERT INTO "chain_link" VALUES(157,'lender_name','153','stored','{"lender_name.id":"f58ba6d634fb16f5e79032540f2a2bc5","lender_name.lender":"9606bbf28e77d40268ae77d3f43d95ba","lender_name.name":"67628f6af9ce3f97c2ab4f0024e13604","lender_name.created_at":"5d4cd938b9de4ad8fc3a699b40ee4cbd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','bb99a809cdfb79a69fd935f04b60dd743de4339c103ecdaa89e8fbe35cce0e9a');
INSERT INTO "chain_link" VALUES(158,'lender_name','154','stored','{"lender_name.id":"1587e0ef3883ea4aeac1e792b6f58537","lender_name.lender":"e9ba1f58cf8e0193077009100a8cc81e","lender_name.name":"dd10d70aa8fc84d2645be374145988b6","lender_name.created_at":"1302c5c65333b139ad82cd5e52500066","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','882be32602b06b355be27f80ac604a1e49ceb9c2f76a1940b6f525ac25654a0d');
INSERT INTO "chain_link" VALUES(159,'lender_name','155','stored','{"lender_name.id":"a7380f05d370b4ef1bfc5d9eba5aeb02","lender_name.lender":"27359ebf5a0bbf56f4561a89af10ce94","lender_name.name":"fd32fd0fbce897e91314dbd9b8bbfc9c","lender_name.created_at":"059beeafe5cdce7fd99a6827e8ba4b4a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7b9eda623278422d674276b6bd74e4952d8497271cd819755d77f194b1770c82');
INSERT INTO "chain_link" VALUES(160,'lender_name','156','stored','{"lender_name.id":"9884092439ead2bc23dc7ed832769839","lender_name.lender":"0c2b3a2ab028565bbf4ead718ecde291","lender_name.name":"abb4117e01808c6b2cdbf03745ff39b6","lender_name.created_at":"8ca2434f86b2b57704a3ecb376d573ee","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8d78aefabfe4ededf38f172e2c36109705b9978c52d82c0f5e50b1cc2027ced8');
INSERT INTO "chain_link" VALUES(161,'lender_name','157','stored','{"lender_name.id":"8997079222a8fe280d4cb9d4717009d2","lender_name.lender":"285d3e691fbab68da047477c3f8968a3","lender_name.name":"3f2c7191fc7b4053e41d7dce207b6d57","lender_name.created_at":"69a5bcd8e1189ccc8ff8a79419cd94b8","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e0e06830ff9e26c0c96ce3967ddd6da5e824c4dc70fe9781220582534907d082');
INSERT INTO "chain_link" VALUES(162,'lender_name','158','stored','{"lender_name.id":"fe30ff7101859de0c2b13f81947504ae","lender_name.lender":"a5f016da376fae0c299dea32cdfbdf46","lender_name.name":"c4ff89da1b43bc18ef22ad2952e4ca90","lender_name.created_at":"902d03b20e46d45d0a73fff47e63b9f6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0233c549e5dcd664729950f586a3174dace13d07e74b24ba4a4ba763ff14ef9e');
INSERT INTO "chain_link" VALUES(163,'lender_name','159','stored','{"lender_name.id":"d41abac0e2bc74e9ff6881fa0ab88ef0","lender_name.lender":"5d5a46bebd48c6cf185ca63cf22da75e","lender_name.name":"c7eacc57ff690f8af55864ab7d974088","lender_name.created_at":"23c5ac93304408a41d3e92e368f97110","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6ba68f33955db706db309ad75c97e7b162c656a6fe1aa4fc082a21eb4a1c9d79');
INSERT INTO "chain_link" VALUES(164,'lender_name','160','stored','{"lender_name.id":"bf92712bb694b993fbe05220a74d7459","lender_name.lender":"3c521310516fee8f1d35b60efeba589f","lender_name.name":"0180f3518db5e5023acf8190fe046b60","lender_name.created_at":"5419c49b04a05027f082b49dac055833","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b882184bc7c1c81ba80bae4e6c2a9484817df6a828fa37b8b6c6c01e7a71ad29');
INSERT INTO "chain_link" VALUES(165,'lender_name','161','stored','{"lender_name.id":"dd8c4c7ac5796fac483a03d1b3448676","lender_name.lender":"94eed4ec7d14323696d8f245e72f1432","lender_name.name":"d98fe2194c5891103b9bee8542acbe9d","lender_name.created_at":"2094f5b665323b9e93d8520e62b54238","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c635b8d91e35bd0b8cb4ba4949b2eab03bc8e5712432abb46461909d4d65bb43');
INSERT INTO "chain_link" VALUES(166,'lender_name','162','stored','{"lender_name.id":"02fe25ed826fd17d6f02c4696fd727ba","lender_name.lender":"251fa60142ebccb8e9ef2871d6b796be","lender_name.name":"0b8a2f532799c278c1499987d3fcd632","lender_name.created_at":"5d7c89383e8425c2bde5982ce177fd78","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','dc6e8d5dfc887191fb683d52ba54a1de10ac5331c3b98fc46d2fb2ef3ba68200');
INSERT INTO "chain_link" VALUES(167,'lender_name','163','stored','{"lender_name.id":"1b748b3c3fa6380768a50c3abf1d5460","lender_name.lender":"9758a781ca181201ed9c0baf35fcfe3c","lender_name.name":"0de2a0172274333c7bbf2ede86b9edb2","lender_name.created_at":"cc76d2973ee7c0fed479628f1fe4f8e5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9d9d730b3424cd2e2968fd5617d9b96fb03145a39fb07a47a6f5d23cbec1151e');
INSERT INTO "chain_link" VALUES(168,'lender_name','164','stored','{"lender_name.id":"bc62668c7fae4284f32180535a008d64","lender_name.lender":"a59e0efd1838c7c7d15d4b4d06d9e78d","lender_name.name":"337b41298d80ec78d3f7f94027d708e7","lender_name.created_at":"2e6cf08d843ca8ef9f0fb001cf85fd37","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d0416d770874c44fdefdb4154e37166be69cd6878a10e0551c73d9f38db02551');
INSERT INTO "chain_link" VALUES(169,'lender_name','165','stored','{"lender_name.id":"7fd3d1891646a2f65e9fc998c488b525","lender_name.lender":"016f594729f546b9b7115ba355368d05","lender_name.name":"61ae9e89dc285855bcc7befe70f1a62c","lender_name.created_at":"a80e54c78789ab98a5d7909aa67d298b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d60788ad80e24cb02577ba81642d55a1b63479fd962ddd5754ec8cec63ff00b4');
INSERT INTO "chain_link" VALUES(170,'lender_name','166','stored','{"lender_name.id":"ca831949887c296faefc96d14e696a33","lender_name.lender":"501773550d8af5887fae7fe00b3db969","lender_name.name":"b7856c403fb76bab723954b4a31e0d03","lender_name.created_at":"c7148d6819689a9b8003aa9c9091a5e4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1092839429a2f65111c04840fe4d470aba3d7f8b7e120dfecb4f85a11fca7e6a');
INSERT INTO "chain_link" VALUES(171,'lender_name','167','stored','{"lender_name.id":"4bb5c2463b71910dffd008a0d0a36a40","lender_name.lender":"256083976d9d3e8406b0b90023c69b24","lender_name.name":"ce658ee492f344d55f444cb0bc28d985","lender_name.created_at":"bb5be85e2f367f336f4c8bfd4c9a96d1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','20768bbbf679983f3f00f8b23e571f6a95d6b9aa029520008e708c46a4798a7c');
INSERT INTO "chain_link" VALUES(172,'lender_name','168','stored','{"lender_name.id":"e95fd87289ef72354bb12197d6c1f121","lender_name.lender":"9ab55ba43030f41e55589cf257e2e58d","lender_name.name":"12f234006515e041af99ea008c9445ce","lender_name.created_at":"0e51c06e8760781b42cd39df26a87502","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','862525426f0bef97fd6dfcd890b7345b957f0bef85172d17d0ea364f2680d075');
INSERT INTO "chain_link" VALUES(173,'lender_name','169','stored','{"lender_name.id":"292522617818079a45700c4dcb0a8d98","lender_name.lender":"a5fc42eb751c561a2cd99ffa1d3d7920","lender_name.name":"774d960a5fadb6fb50bc316aa70eca25","lender_name.created_at":"99b9aa259a4b92dedcade44362a00ed3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ced056f70fb0c613418c5b13e2a5713ce69580f7d1a6fe72ed65fca7180edc01');
INSERT INTO "chain_link" VALUES(174,'lender_name','170','stored','{"lender_name.id":"d76e4c0bc9e7734f1434be2290edb402","lender_name.lender":"0e3d414fe8e52790bb4447722c6c015b","lender_name.name":"07753af76f48e46ed7cbe640d7aa4624","lender_name.created_at":"a4a8c0ec19de3b29f38bab372b1201a4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3d8ff95ce60cbfcdba5ed4dcc8c08217b31de5072e6b9dbbd831dd20b61ba627');
INSERT INTO "chain_link" VALUES(175,'lender_name','171','stored','{"lender_name.id":"74b05b5903a2ec19ee447133e97ddbaa","lender_name.lender":"c71738d706cc1352a3446f75f47dc066","lender_name.name":"7d57b2768c07ae0154a4db046c3050c5","lender_name.created_at":"ec8b5ae6a17c10833c8cf259d8e17ea1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','091cc6a8ea2451cb837420abcd36ff9bb0c702d9b5072cbea009be7866b60948');
INSERT INTO "chain_link" VALUES(176,'lender_name','172','stored','{"lender_name.id":"09af4c02a7fc1f5db4875c551894bb7d","lender_name.lender":"d59a5337f8bf6d9458d3864d5eeaa2f0","lender_name.name":"34ba494328f1d9b5a5d2670e08ed5c4d","lender_name.created_at":"71b3fd7bf5c0f1c4b8c95840bb4d7b3e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ee268fa1f68cd3c78e37e8e2be679b7a9943761446a1b40faab6e03238789598');
INSERT INTO "chain_link" VALUES(177,'lender_name','173','stored','{"lender_name.id":"ca3fd65efdb49b74e1dde1a2d5774388","lender_name.lender":"75bc84ddde69f37b51c269618a5a8d81","lender_name.name":"c066da91a399a6017e534b4ff748dc4c","lender_name.created_at":"500fdf48f05e1db4664698f40a123469","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c42b741b1642c4831657e2ac5f93868f7270958b111c5b02deec32f6c2c10a0f');
INSERT INTO "chain_link" VALUES(178,'lender_name','174','stored','{"lender_name.id":"f9691255b3db3f6d7621e42925e86d78","lender_name.lender":"fef5eb166075998f55c81ea88c937977","lender_name.name":"bc4215f27e43fb2af730a982a8199e2a","lender_name.created_at":"d771f224185557a915c085a135c15a29","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7b3fec01a91e76c9a6b70e6982767204cccdab8e3744a3644cff5e2bcb750186');
INSERT INTO "chain_link" VALUES(179,'lender_name','175','stored','{"lender_name.id":"eb2775fb93a6ec8bb06fbf0e759cc3a8","lender_name.lender":"fc1929597062af873e6cc4f061884f97","lender_name.name":"9bb4c59d77c2737618ff9055c8dd464d","lender_name.created_at":"c59640490c0f7a74b15c7fe5df365de4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c2d86c2c419c38abd9b2874c0631a0409a5f3169efc480239a9c8c81c6505b55');
INSERT INTO "chain_link" VALUES(180,'lender_name','176','stored','{"lender_name.id":"d13b9c251bbd5cba58913b3dbbd9085a","lender_name.lender":"acdbe728582728379f26ec23f1d5d47a","lender_name.name":"e1f19287e3e765c8dd3277de94336dc3","lender_name.created_at":"866ec8df1018d4bb59126253dd6c9910","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','60117a22626c7419fbe4ed27a3bdc254145b9748dd74bc6b94164b805a23dc39');
INSERT INTO "chain_link" VALUES(181,'lender_name','177','stored','{"lender_name.id":"f2b0eeeb854365ace2a1639b1fd7fc9d","lender_name.lender":"78877267226cdbc692727535482c3bc0","lender_name.name":"9adaf6e0554e8e4de94d24b848e81df8","lender_name.created_at":"98d6ba52bd1e8c4d1e7e0f9ecb7d80f5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','366026bf4b62c342a58bae62486d6d6f3938ad3d26f716fd7230f7c7bb6df1c7');
INSERT INTO "chain_link" VALUES(182,'lender_name','178','stored','{"lender_name.id":"7e343544d957823b40e6c65afe74d095","lender_name.lender":"d2c3a1b65fbacc2b0b17885442001a99","lender_name.name":"2f9b9b8d54d33c0d73e2bede3d5ab31c","lender_name.created_at":"807e4a7b64d46cedfe73577b378f8df5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','150b48482eca5fa5717fe5964c8649c5b75ddbeb68d6614c5d9ece6d6b18b3c3');
INSERT INTO "chain_link" VALUES(183,'lender_name','179','stored','{"lender_name.id":"bfacb756bf044539dd0b5f43e5952307","lender_name.lender":"3dae811b1f69ce9d623dfa9e3bec22b1","lender_name.name":"6b95240820bfa1fe7a27fead6cbbfe92","lender_name.created_at":"ea9b18d57001963731cb9976a1c939e5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2110252e46df07728a693559a670b79b060d10d567bec0e56f0cdfe562b0f196');
INSERT INTO "chain_link" VALUES(184,'lender_name','180','stored','{"lender_name.id":"3eb7381879d467cec45f173a3d8abe4b","lender_name.lender":"6189cc3d5ca396e3ba049fc00e4d888f","lender_name.name":"e9f1d67bdcbc63023dd8d6c696399d18","lender_name.created_at":"947236f3fda398c9d5e09d91fa99b46c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7460a32913bcc2f3eb14bbd0eb70e509acafa54a0c4b401a6622ac78024c353e');
INSERT INTO "chain_link" VALUES(185,'lender_name','181','stored','{"lender_name.id":"faaa621e87f760ccb6830bf36a8d14be","lender_name.lender":"90b69c19da4781d4e87d8830842d1846","lender_name.name":"8394e684637da7fd6313f690254b2149","lender_name.created_at":"c64cead8726e44cd4235c6a4e6bead91","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','648f5713a136166b1baea7ad28fe53d41aab4ba73cbb5d5a80b8bbffaa0180f3');
INSERT INTO "chain_link" VALUES(186,'lender_name','182','stored','{"lender_name.id":"0aadbfa5bc00367ed598fc49ec83c75c","lender_name.lender":"70b7a6c0998682aeccb37ae059d08225","lender_name.name":"91f99f79c099640384eda0ec61aaaea0","lender_name.created_at":"75ebb5d0c79caa88b93e3e543ca1f9c1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2395c203c9a79a1c5fc66686bae9088512faba34efeaa5a348579cf2ccc8f2a4');
INSERT INTO "chain_link" VALUES(187,'lender_name','183','stored','{"lender_name.id":"a32256b3b38e421d98634327cf844d31","lender_name.lender":"6dd1449451e0832a2347e938e5ca072a","lender_name.name":"d5b52965ac863a9c26c3583c97ad393e","lender_name.created_at":"bc261f82046e7ddf88464dcbcfaee01a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','eda24f235d1024665624a29c43cd04ecf49057be029e93f78db45dd246951dcd');
INSERT INTO "chain_link" VALUES(188,'lender_name','184','stored','{"lender_name.id":"b212e989a00dd4479ea2dbaebeed4b1f","lender_name.lender":"eee9e59ee1a47e447ab9a0f91fd783a8","lender_name.name":"80b6f78bc78fa5417e4e7e4bd59f98ee","lender_name.created_at":"54436f3d51352f9de7485e190521bd73","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5fe5f7e78922d6e8c4d69c1ce5f3a7e03978d2aa4bdc75c3a82967f0cfa6b811');
INSERT INTO "chain_link" VALUES(189,'lender_name','185','stored','{"lender_name.id":"1070cbc8191a47304c3dce98f9d64afc","lender_name.lender":"3571318ac39ea26982bdb7f0a533eb81","lender_name.name":"d333ed16ba440c8567c67cbc15e17763","lender_name.created_at":"dc06ec2bd7e7df5ae903bce8fd8d3a9f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d5e6b8ac381aeea6525f5a00e1ca3607d071cca1322c670e57138402e6aa6237');
INSERT INTO "chain_link" VALUES(190,'lender_name','186','stored','{"lender_name.id":"22deacf110ba76cb2a02bac368d6c159","lender_name.lender":"1d9a3b234d90de8a9719dda77ad796c3","lender_name.name":"9a84bcf3763b0841fe08514a94b4ad0a","lender_name.created_at":"60b7c0c3ca88dc34272e1cf305398f52","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5f426b9f5d81387b03dfa79f14358073e7c8c97e88a9dc29b9f286da0c9f79cf');
INSERT INTO "chain_link" VALUES(191,'lender_name','187','stored','{"lender_name.id":"12c374123cf81e25d6ad848de8648f1f","lender_name.lender":"9ac136d242194c82b87391269dc25df3","lender_name.name":"0f5db3292e43bd796a33999e9c472def","lender_name.created_at":"6dc03ae72f3925dc3e5f4f75c55b31ab","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fc0bcec5923bc03d514060c15ea75648555b41a0b7679080c90e290ad242a680');
INSERT INTO "chain_link" VALUES(192,'lender_name','188','stored','{"lender_name.id":"98a8237f371e79baf1b9a5ee816b9936","lender_name.lender":"a71237c5df375fe2858e49396be1a566","lender_name.name":"b17944703af7dda4f173b06c785bb999","lender_name.created_at":"0b7586a7df063af104990ea7fdbf4510","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3b60ce7df5633030a77950b20696c39a11e341b70f2d07754ea1b3573f064fbc');
INSERT INTO "chain_link" VALUES(193,'lender_name','189','stored','{"lender_name.id":"be1b3b74d2d8403402769455161993b8","lender_name.lender":"f6067e20232f19793d531b3a699d186a","lender_name.name":"1eaf4d4aeced4d24dda2b454487a6293","lender_name.created_at":"11c9b696feac213f002d551568f54fe6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4757a66e9b32f2ad3ddac9735183f939589e596be853afa5482ab39e5094c454');
INSERT INTO "chain_link" VALUES(194,'lender_name','190','stored','{"lender_name.id":"f4765493bffe55b88e5c4ddf96f944bd","lender_name.lender":"b7a2fbb6e87470a2196558b1f5a451e3","lender_name.name":"3c13c76773aef063d4b29865614ca159","lender_name.created_at":"366094509f870eb91581f0b7d5a85a98","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','02cfdc1f8bc007cf0fc84edd84405b45861d28f54160159393bc23165164390b');
INSERT INTO "chain_link" VALUES(195,'lender_name','191','stored','{"lender_name.id":"e0837e80260e777ed58682672254fd5e","lender_name.lender":"c3498d80269b045e763ad56af3d12095","lender_name.name":"9dd07f892f7d8e5a7d170c72c3a48de0","lender_name.created_at":"e6244a24944a3a7c4988984c50d7d716","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','612ee2d452e48b651f9d4ca29956c6cf84b850e2f2a4b9b50bfbd61718800841');
INSERT INTO "chain_link" VALUES(196,'lender_name','192','stored','{"lender_name.id":"2bad5fde96507792fbbe78db5cde0788","lender_name.lender":"29207e8dc5ed934af93235b290fe7235","lender_name.name":"debdcffcde8d3fad9f524408e8bb7171","lender_name.created_at":"2d498631c55bc5d3979d7bf202fb7a6c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a083b6572f33eca24479dd9dc8d621f684afb6ce62791059e106d88038a63553');
INSERT INTO "chain_link" VALUES(197,'lender_name','193','stored','{"lender_name.id":"96c428d818c22b019697be2f39ab3c72","lender_name.lender":"b77c1883c97878ff761757e0cbe9a72d","lender_name.name":"4fb0fa674f72365c604c47a83858b8ae","lender_name.created_at":"1c905f526cfce0800ee8eab7cd4dffcd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','925f433a1bae900d9819b15eb7c06d52edae8a08ff0a0cef0343d10f484e5651');
INSERT INTO "chain_link" VALUES(198,'lender_name','194','stored','{"lender_name.id":"6973d533be84579247f1e3ec25584900","lender_name.lender":"d21bd8664f9ceca0d74605ffe7c74860","lender_name.name":"f47d58fbff2f06e5d5b4b0cf7f5899a9","lender_name.created_at":"0a0331eaf745e3478bfcc6f11782ec56","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1543518f189f418d022ce2556cfd7620416c0e34c5eb3cf3f5e4acb827611490');
INSERT INTO "chain_link" VALUES(199,'lender_name','195','stored','{"lender_name.id":"9e1f38a671c1d3012952b1b28a4f763b","lender_name.lender":"d687bf8c49307ebd126a246087ad1b2a","lender_name.name":"27f9e8a5001d7f0d84b05646fa0bcfef","lender_name.created_at":"8b777abf637d1ee08e9e353eddfa2365","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','448627d81adb9ab9fd7a6d024d126ea0e42cb1607db98e0c6fe21a13a8992253');
INSERT INTO "chain_link" VALUES(200,'lender_name','196','stored','{"lender_name.id":"173d22050832ee351401253293a21773","lender_name.lender":"7d2b295c931b8560b10bc0e1a607a921","lender_name.name":"99859e17a4d32277589ef8ffe21a907a","lender_name.created_at":"0e08b01ffb42e3feb736597a2347442a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e5b184c0f63b21078e1ba638141bf90e75e0a64efd12cebf15f001869efb137d');
INSERT INTO "chain_link" VALUES(201,'lender_name','197','stored','{"lender_name.id":"53ba64be312c5bc2050210fc727aaf7a","lender_name.lender":"3c53b64ff2ac4c519984916c6a68d364","lender_name.name":"9d5c34baa4bd1208434d01e74a068610","lender_name.created_at":"567c068ef76df3f37783ce609feef2cd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2d3b30c691b776d7375dfa9ba66c98cee85e762d563228ab7c58b6194a5356a0');
INSERT INTO "chain_link" VALUES(202,'lender_name','198','stored','{"lender_name.id":"840d60afcf8aeb607ff32e9b4fba7e31","lender_name.lender":"3574a447cae4b81677e2138be4123155","lender_name.name":"8a965e8ff8aaa1faa3d709186be677b1","lender_name.created_at":"e32453aa99322a79b9dc4698b588fe12","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','06debad505e48e0f5e7d7035d93bb4b3cf393bb404e5dd25ccde136ce62b083c');
INSERT INTO "chain_link" VALUES(203,'lender_name','199','stored','{"lender_name.id":"75ca152b32ce4c50480f735429044dc5","lender_name.lender":"336c02b1f60d8e54e6ceb5c7d794f926","lender_name.name":"7836daf53f15b21373219a2abba64480","lender_name.created_at":"d2066b875d37ee618face9af803e9b24","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','529fa38b9b6e0e6f18b6a95c9bd80aabe780b5302f25c894306d62f3e5965806');
INSERT INTO "chain_link" VALUES(204,'lender_name','200','stored','{"lender_name.id":"87e03f90d21d9893446d8e15acabe84c","lender_name.lender":"2a5c30700f31bb348328853c29212ae1","lender_name.name":"840e10fd85e9f132e28fabb75f43796c","lender_name.created_at":"22b40a673a0c2e7763382a8cd1ba9e40","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2cdef5249913cd2cfcfbc81b043aa6cf6009d80f9d2cff8180535eb3507b85a6');
INSERT INTO "chain_link" VALUES(205,'lender_name','201','stored','{"lender_name.id":"70a54961f76119ae69296ffeaeb0dbc7","lender_name.lender":"fb1392b3e782e6b2b08de334a3d5141c","lender_name.name":"1972d5ef93bd58aa9b52ad92a779b395","lender_name.created_at":"80932407d98ff32a16d05ab4e358171d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','de0735a63fa69f9d77a59a9d4bc4e75536b779deef5a2d9523b1bab657748c51');
INSERT INTO "chain_link" VALUES(206,'lender_name','202','stored','{"lender_name.id":"9b611195f2729e6e5757662afabaa40a","lender_name.lender":"780a9a4e571778e8e3086b295da96238","lender_name.name":"85bb341d71878a291868f6533bb3a2bd","lender_name.created_at":"39f62fdb20ec422716cf56a99e597d7d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','57344a626329c2a7c5947dfa44f3dd1916b0676cb3778648bf89fd9e7c0b068b');
INSERT INTO "chain_link" VALUES(207,'lender_name','203','stored','{"lender_name.id":"85dffb257d0d26826ad2e32ecf78a066","lender_name.lender":"26da5b78395580d1c6d8101544b21ffa","lender_name.name":"b93b432a5c507a391e0cacea2514cb1d","lender_name.created_at":"29da41ae391b68c549af2603fe7ff9ed","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b6404cc73e5ec1acc9372c5debb0a89a15414854f077bcec55cb9e4f66264458');
INSERT INTO "chain_link" VALUES(208,'lender_name','204','stored','{"lender_name.id":"144e5f7e02ab70c4095ec7af9ab95db6","lender_name.lender":"94b1688c152d3f9b49f747b8a388726e","lender_name.name":"4cb20ed8be4fdc2c2a35c1c42022320f","lender_name.created_at":"79a01d082988f7627cc0938d4156b394","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1489f15c5c918c689ab3e447eec28c223b44ee6e1dbc0c4b9882a932bca08799');
INSERT INTO "chain_link" VALUES(209,'lender_name','205','stored','{"lender_name.id":"4fedde75186a223b1d68cd4e38d76c18","lender_name.lender":"a2ae4f4c929734cbb10eb478a2a112b1","lender_name.name":"3e9ec014bbc2c3bc751a0dd120393b5b","lender_name.created_at":"3837c21d98798f94ac2f2b9e5a725ade","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','be92348c36e5e51803070a6dcf5e975aac7ed3a31764939e10984528dc0da883');
INSERT INTO "chain_link" VALUES(210,'lender_name','206','stored','{"lender_name.id":"55e49482b7bd1a45efbf9049366ce238","lender_name.lender":"2d8bcd45115c293c4f4c36cfa1a83d02","lender_name.name":"1a5fdc291260ddbd3b4a59ec148e9c25","lender_name.created_at":"69ce2bea71aa1724a3b405353670dca7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','727b9911db009e9997bb9b8a8378f0b554abe72d40182e2a81c3e143383776db');
INSERT INTO "chain_link" VALUES(211,'lender_name','207','stored','{"lender_name.id":"8d0148e05e2e50b93847e1788a2fb326","lender_name.lender":"2e10e905c9d2b2482f5fe9eef55b739f","lender_name.name":"93febca5732ef1e19037b62ab4ee0e00","lender_name.created_at":"e02dd19052c5e29660ea741e52a22dd7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fec5fe6b0c2accda7e56d86ef903b390d861edea4336860dab8b1d036e930697');
INSERT INTO "chain_link" VALUES(212,'lender_name','208','stored','{"lender_name.id":"dea36d85fa746b2d838e4ddb223529fa","lender_name.lender":"fa0bde3d7072b6acff1cb5abacb5f7f7","lender_name.name":"9dd26493165049162f7fd7fd692a211a","lender_name.created_at":"397269fadea375f99f27243cbf8e850e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','434a941a7a92e3aa359e54a4d494c88e2cb7f4ded9b4801894d209f02f3cab8a');
INSERT INTO "chain_link" VALUES(213,'lender_name','209','stored','{"lender_name.id":"4e5ab553ccb9965d8cac0af66ca8474f","lender_name.lender":"13993220c13657015241196fba9394af","lender_name.name":"0257c7140734f0c590f32f8ae8bbb804","lender_name.created_at":"d5c4b81ed825578d2699ed46d3332f42","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4e0842bc620948d782dc9de90172fa209e01db1c32b397db14136c2a2cd66f7b');
INSERT INTO "chain_link" VALUES(214,'lender_name','210','stored','{"lender_name.id":"0e9a1cf5577afb1c40c606d8dbabda21","lender_name.lender":"84ad335eb92c618186b7a1d9d0d3abff","lender_name.name":"07190d53e119295b5a277df9e0e2eb47","lender_name.created_at":"014e099035543bb8d196abd86194e6df","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','181dc548795602dba3aa0f95ed10af88f0886bca179075a37d13695a733683fd');
INSERT INTO "chain_link" VALUES(215,'lender_name','211','stored','{"lender_name.id":"5fe04a42db5555b5b2e4015aed29c846","lender_name.lender":"69251f770585c1d449bac5a665839393","lender_name.name":"4ea67d9aa046d668257ea504ac1df83c","lender_name.created_at":"132c05e151ff89b508f5b1c3887ba4ec","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e365f1ff865e9352a6f77b2a5c4741d532ba51152c105e405b7bf2c888752a1c');
INSERT INTO "chain_link" VALUES(216,'lender_name','212','stored','{"lender_name.id":"f1146de7db507408772d326a1bd728f5","lender_name.lender":"0b46231d8de84a1b86c10d0eba3f6ea9","lender_name.name":"6bcf6600ccbc7785f4be2edd63014039","lender_name.created_at":"8d664d504a9e8dc191a53f10be11d4ad","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9b58e4947e9cfafb3255af0f015324d32f10b0d07106d1e9690d5d8370bade71');
INSERT INTO "chain_link" VALUES(217,'lender_name','213','stored','{"lender_name.id":"9e52fed140faf64687aaf0e458ad4e3b","lender_name.lender":"14c156b5a644928286709a075b7920c6","lender_name.name":"997fb47b9c01d393d9912420296457d2","lender_name.created_at":"df29313788dbac66af2f4ddac3f884d3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','aad71622b1eb74c30804bc398228cad1ea862ff4f2871d5f1c08a1f3e083d4e8');
INSERT INTO "chain_link" VALUES(218,'lender_name','214','stored','{"lender_name.id":"510ddaac356489d0a205c0481890f1d8","lender_name.lender":"b892d657019e4d3169e13110206a5f1a","lender_name.name":"48d12ea4a559360095b8891db4f64116","lender_name.created_at":"e41a2eed1ae28dde0290199dae226bd9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7d6fe4dced9fc39d90dc5789729cffda306e4cc7b6145fd7da4139edbf176306');
INSERT INTO "chain_link" VALUES(219,'lender_name','215','stored','{"lender_name.id":"dc47530bbb7b81b4002509eeed80ad3e","lender_name.lender":"cbf3224808456ba023d25548b453675c","lender_name.name":"8b7477674e3eb6c6458c480ef246d3e8","lender_name.created_at":"b8e90d839365d4540a6f3436811dd3ac","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2336ec712329e18ab2874c4772c71f2fe1c6b8d840062a663210a266b9f24f77');
INSERT INTO "chain_link" VALUES(220,'lender_name','216','stored','{"lender_name.id":"be6ee4bc1c073cb9729eb01e8951bb6d","lender_name.lender":"e515424d60b480c1d8430f8385133824","lender_name.name":"903786eb3ac7ed5e19ffd07250aaef7f","lender_name.created_at":"8acf86475add44420f7103d57dc9a4fc","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2b8746421641f154f39276ffde3049646b9e0a52768d03da573e8f1b6f0dc805');
INSERT INTO "chain_link" VALUES(221,'lender_name','217','stored','{"lender_name.id":"7a6ecc3276d5216b570101a59787fe7d","lender_name.lender":"e4d8c650989ec2762a49be30dd659fb3","lender_name.name":"41cbff86efded045e742892749136daa","lender_name.created_at":"166cdf69d1c94b7ee46394f08eaa5301","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ddd437b1999f1ae39774b3acadb56fd4e24a80d9e8ab71064687321749842a60');
INSERT INTO "chain_link" VALUES(222,'lender_name','218','stored','{"lender_name.id":"40a8a82d7f6351e1a95fa3f02434a849","lender_name.lender":"7293c0dae8f6ffcae09bc5c72b69a6c0","lender_name.name":"86f5cfd98bb89ea48279aa07909af4bc","lender_name.created_at":"501db92e4d45cbd3675823d57dd3316f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4e7fd05b9499233d26d3f2393f2e4fe6c09778c5b22092ec5c899b75dd5c01d8');
INSERT INTO "chain_link" VALUES(223,'lender_name','219','stored','{"lender_name.id":"c9a09de8ceaeafa52cee144d491f188d","lender_name.lender":"7dbc44b30173b9b629b6dcbc356c8e38","lender_name.name":"d6f12656f9041e6b18dda3235bf17b17","lender_name.created_at":"ddc974eb5dcc2d5aa07853239185855e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5e0d7efc13a39ee2fcdea2b74526ef3ee3b26708169030ed19c87a746cd3e5d4');
INSERT INTO "chain_link" VALUES(224,'lender_name','220','stored','{"lender_name.id":"991a26ff4edaa7d5244848d1b20fa4c6","lender_name.lender":"fbe6bbd744c4f8d5f956ea5fd8af7520","lender_name.name":"68d828d2a60252084854175025b50c08","lender_name.created_at":"842cd1ef2a27ba309f22574c52599f38","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fd4d50e29ebcedeaf7aed3f23480984300d03a5e63577882c00f74ee8e1a93f2');
INSERT INTO "chain_link" VALUES(225,'lender_name','221','stored','{"lender_name.id":"06096c5e699d5aaa65b6d95873b8d82d","lender_name.lender":"0bd09c39f5b54f43bfcd77cb14fc79f3","lender_name.name":"f9ae4538e037484af258eb14cedd50d5","lender_name.created_at":"12f48c59b7359a5771fb16e0b8e51191","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1f98bc79b685e0f351d0996c6a9164466a6c4ee83611033d04b16b3f5a66bac7');
INSERT INTO "chain_link" VALUES(226,'lender_name','222','stored','{"lender_name.id":"f41676530b59bdeeb95fe413624204ed","lender_name.lender":"425341a716b966ec327b9f16591af6db","lender_name.name":"3d20c62587bebdc3e26e13420b44fabe","lender_name.created_at":"3d95e3a60136cf5b7494cde379cd567b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','62cd65bcb1618701ba846f8a235ca7a824053f0b9d3cc54c60010d7abf941504');
INSERT INTO "chain_link" VALUES(227,'lender_name','223','stored','{"lender_name.id":"9fe80c20d70da9e4da49bf34a1403030","lender_name.lender":"53f8c580ddbfefe2bad286dcfdef0cc9","lender_name.name":"b87712b5526852a020c15e7c34402fa0","lender_name.created_at":"cbbb574b312109b297ef5510dafd7169","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','07e256d840ad85c11f42dcd48a496e59fa9046741037ebdca84788e04f3a7394');
INSERT INTO "chain_link" VALUES(228,'lender_name','224','stored','{"lender_name.id":"d2a3df565a2f6607c5a873acf8c2ece7","lender_name.lender":"82a34166b17fa463d4fdaba146a0295a","lender_name.name":"92c59c1935c33f1d44054b47fce7c055","lender_name.created_at":"4c17152198ac214fcfc5b9f6b1f1f470","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b15b8aba9d1ed1bd363c201ab381be782d6f7d7419c7947920ddb59fc5dbea33');
INSERT INTO "chain_link" VALUES(229,'lender_name','225','stored','{"lender_name.id":"4966768f01a22b7f23d1788dc9da8f9b","lender_name.lender":"cdf6ad503d28fa3511cd4092650e8898","lender_name.name":"13ec505a779f059ed7bc8c0c14476c70","lender_name.created_at":"6f2f9fed19c38daaa4d78bfbb3df405c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','77475619d69bd20433d6c25507a828a0706bb426894d56527f1e2d90456be711');
INSERT INTO "chain_link" VALUES(230,'lender_name','226','stored','{"lender_name.id":"797270199529ffcb1112ebc24ce91c8d","lender_name.lender":"4b251c9aeef10aba08f2e32cda60d18c","lender_name.name":"a96e899d47840463b07928139a683a40","lender_name.created_at":"e8ab5260a1196347dff4d4b5230692c8","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','03993bdc7988a314e6fcbfd3553a94a3e2aa1ed5fb2bdf40c28f5a31bd8b375b');
INSERT INTO "chain_link" VALUES(231,'lender_name','227','stored','{"lender_name.id":"fce894e8386eaece9bdae021e33f7c6f","lender_name.lender":"5a67558f657c12bed5d73474888f0f27","lender_name.name":"70f10254e44a4c0597fa653b1db5a2ae","lender_name.created_at":"cb6b728c9663bc581655de934ecaaa01","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2e9ae9d0d4f34a6e67c4b79744734244533a90b710287a223cc4fa1e131d3866');
INSERT INTO "chain_link" VALUES(232,'lender_name','228','stored','{"lender_name.id":"1a186cc60f2eec8761ed5e3265589d4a","lender_name.lender":"17f58500ed75ec1390e173fcac6fc03a","lender_name.name":"29d7e2cad21fe35cb786334e660446ee","lender_name.created_at":"83182c20a38356daa1dbaaa93e8ee234","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ebea8ae3c38dcefb698120c1741e9aa3f5e7e3f2a7dad05cc9c5dd2491db05f2');
INSERT INTO "chain_link" VALUES(233,'lender_name','229','stored','{"lender_name.id":"988d59b332b09971772e8c0c5c6211fd","lender_name.lender":"eab38973778f9fd9d88e149b4e3fe7cd","lender_name.name":"a0b29f4b5bc006b49d97b24458c41b77","lender_name.created_at":"21a5f3a8b544972fc923381767dcf686","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','92a9fc82d8533a362efd1ba6510db21941abeaa669737dfaa34d1c6d2324600e');
INSERT INTO "chain_link" VALUES(234,'lender_name','230','stored','{"lender_name.id":"4c023829d82039ea506d44c99fe32063","lender_name.lender":"0b07e98c4bca074ebbb1c78c0295a371","lender_name.name":"23ef7b36b26c6b7bf576a9103f06ad15","lender_name.created_at":"2ae1a30d1ff398bca2d0353bdef60fde","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','450e8430e495de46725affd7e2eef47fe73fd2f3ba70b5c90da3e032c202f60c');
INSERT INTO "chain_link" VALUES(235,'lender_name','231','stored','{"lender_name.id":"527d03cdfc8fa5d0358e180005eae71c","lender_name.lender":"ba30348392d56cad2c058db385164f0b","lender_name.name":"46570878c82127043de97d76c7f8120a","lender_name.created_at":"24d9b86596efdbc995b8c162b9a916fa","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ba6eee7b028e031f74f335c1de5ec2c1a989fa7e1f96ce8bcd0d4ba8e9210c93');
INSERT INTO "chain_link" VALUES(236,'lender_name','232','stored','{"lender_name.id":"bce4f5e61f535a0a29656ed4dd96efc5","lender_name.lender":"01e6c93c54a2d2b003d7bc96ebefa92a","lender_name.name":"99bbce6d23f445121332a676c384781a","lender_name.created_at":"b37a19d658dff96bb63dd39ce8ab2d77","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3228aa8d4583b9fd039ba27e79a2912d21489760a5838bb321d935791c8bfefe');
INSERT INTO "chain_link" VALUES(237,'lender_name','233','stored','{"lender_name.id":"2fe744bf9218cc6212c81062e898b6b6","lender_name.lender":"c953229b7fa38cc0708dc226f06e332d","lender_name.name":"b9b17f5ccfc82b31b52aabdd31f7847b","lender_name.created_at":"e5939c06e76814fbdc771b7bd33cb979","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','70ab56fe405c12be4dc913da2271dff5ba6f37f32844049fa39a6b94e800c65d');
INSERT INTO "chain_link" VALUES(238,'lender_name','234','stored','{"lender_name.id":"459f5da1bac78ef5fefc02f324a64541","lender_name.lender":"b2ba2513e953f02d898a7f2159109854","lender_name.name":"454adab554751112c8d5f1cb01e93b85","lender_name.created_at":"1339f96d6e5a44ccb89cccd8011f9c3e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4bdd7b7750afa715c3aadd511d09dba5c83c117940066b2ea1d46dc0910720cd');
INSERT INTO "chain_link" VALUES(239,'lender_name','235','stored','{"lender_name.id":"9040dc6685cd6de5cbd0af40633f15d8","lender_name.lender":"444e2053c8ef47e44c9c5320b7ac0941","lender_name.name":"88357c988166c1201ecac281efbcbde6","lender_name.created_at":"d8f35e2bfff46dfd1e0dca9a8fa1f98e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','be650f406436d56ed2bbc80fbc21e04108c06563157761302a8eb9eed3ec1cd6');
INSERT INTO "chain_link" VALUES(240,'lender_name','236','stored','{"lender_name.id":"7a6d8f4ae3ba2c7651d582b28723e500","lender_name.lender":"2bdba1194282f0db1ab8c80a5b5c1563","lender_name.name":"d8d5c8b3496800890bb81a5b1fde64e7","lender_name.created_at":"f426556e0666ef9a6cc1fc1e5dcf8c5f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','18cb0a0768fb37a9c16c1efeef19e8205dcdf86799f368cb7009626d30449cda');
INSERT INTO "chain_link" VALUES(241,'lender_name','237','stored','{"lender_name.id":"b6e5c9ce0c7a439db2f8e335c836cdc2","lender_name.lender":"4374733a09e00543661788b2aa77feea","lender_name.name":"45fd52daad54894f217984040ac4c847","lender_name.created_at":"961aff4185378268147013f6686f4ff4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7f873938efd8f4cc5ea2cc63ceb851a206d34187d26289e1e60d0f4cae070512');
INSERT INTO "chain_link" VALUES(242,'lender_name','238','stored','{"lender_name.id":"ff7ca45c76debaac3aca6e07ec80bfd7","lender_name.lender":"55b0d3d33af23d77496b3f0a25d01334","lender_name.name":"7596ae5b2d8282d1cf7598e36765924f","lender_name.created_at":"fffaf89c5cb7d29adb906047a1d844a0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3fc5fa7fbc8371c8bd44ca5736b23f3af5f760bb8d55229c66f9c71dc0cc31d5');
INSERT INTO "chain_link" VALUES(243,'lender_name','239','stored','{"lender_name.id":"bc39caf824e2da2e9249cdc4b9b32f83","lender_name.lender":"ac5fe7153225e5977c854241c495e96b","lender_name.name":"75ec7ca06a21e06d6e26e7380d039ef6","lender_name.created_at":"7c93edd13bf0f7f5498e2b0b3522943b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9135098c40a6bfc05e4e727505bcc2c85f64bb62453c0d23c5a5b5656fa902f0');
INSERT INTO "chain_link" VALUES(244,'lender_name','240','stored','{"lender_name.id":"d050a2d97eab24249a8a8df9d88df1c3","lender_name.lender":"303c7bda017ef07ad418380297a5ac5b","lender_name.name":"3be92aa7617ecd315b4e2a41aa63993b","lender_name.created_at":"4ab138aa4df3b882c86190b082edb6c2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ce43f10872d2e9448872565d67a98fde5eaa9c51c75d05c2ec2ebda47fddf112');
INSERT INTO "chain_link" VALUES(245,'lender_name','241','stored','{"lender_name.id":"75f42157245e40b0cac9499cba3950f2","lender_name.lender":"95ac6566527588591176628949f6e5b0","lender_name.name":"91b368147c600349aac6646fc98817f3","lender_name.created_at":"c5290888e33d035980e7adc84ace18ef","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1409e32d2aba87b4a75bc7dd53a6db82bf3372d75c2e6306ed5246897fb43a0d');
INSERT INTO "chain_link" VALUES(246,'lender_name','242','stored','{"lender_name.id":"6859824d386b7443af1d03ac0c8e3a76","lender_name.lender":"7751b72aa0a6bcee665ac52ffb35944e","lender_name.name":"8f7914afced1526101a2ad59bf9bcafc","lender_name.created_at":"d8734fcee22f5ac51e08a2eb18d1e6eb","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9786ffc904f451f3742168265152e0d838da8bcf38b0744444fe3aa8213184e8');
INSERT INTO "chain_link" VALUES(247,'lender_name','243','stored','{"lender_name.id":"eaa9a57236dae9179f3e9cb8c5c14c4a","lender_name.lender":"3b0adccfd8686bbfc78f38e7c1553d57","lender_name.name":"d5c6a24d47407f3325fd4c4b6a8fe091","lender_name.created_at":"2e34421c4ed0c6a1a4e4cf00fa9b6677","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ba744936aee6f186d715c313472912b05771ba6437088dbf35d53b2f1ce538e5');
INSERT INTO "chain_link" VALUES(248,'lender_name','244','stored','{"lender_name.id":"909af4914299a60acb8a9235fda10848","lender_name.lender":"b807abf0230ea4e2b347a72313836919","lender_name.name":"6da86062d9492c3a3e08c75b0310ce80","lender_name.created_at":"7e829b1ffbf6d2c30dddab15adb8c021","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9d2b56da6a4d1dd8f16aeecbed53c43a26cecb5c100b0ccffbf1839693603f7b');
INSERT INTO "chain_link" VALUES(249,'lender_name','245','stored','{"lender_name.id":"a3cd741d986dd1cee2cfff3ba053cda2","lender_name.lender":"96eb05c9eb4ec04a0c6a2e7fc8d77db7","lender_name.name":"0469104da5cd29aaec2384e6bf891b28","lender_name.created_at":"61181fcf9e274a0bf4792e99411f6afb","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c2033f2a2dd4dc6721a2817eb360bd211ba53a4cfc9eefd68430f3d8e028c822');
INSERT INTO "chain_link" VALUES(250,'lender_name','246','stored','{"lender_name.id":"3457f214d04506db74b8dd929e2303f9","lender_name.lender":"e5a08aeddb5ae60b4bd8db27540085fc","lender_name.name":"9a6f7353c7b2fd269f0d9b2350825d73","lender_name.created_at":"b7489444c88aed780e56e5f13adcc6f5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2627f8b8a9749bbb83c55d2539ab23ac8af9b83c96d28ddaa072da3fe153463d');
INSERT INTO "chain_link" VALUES(251,'lender_name','247','stored','{"lender_name.id":"a89b2346869a15f9f17e2a9ac5e1b20a","lender_name.lender":"9dad5cc304aee9844085813886148af5","lender_name.name":"e09455a4895eec3a56e8a0d9d1dcb7a0","lender_name.created_at":"52e63282bbc6204f0ad6c0951d2788c2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','32bf2ea8dbc3a6b6f076d7f5458c2e72a4bb460acdceabd2870957afeff8a2cb');
INSERT INTO "chain_link" VALUES(252,'lender_name','248','stored','{"lender_name.id":"72c891dda29a4c949aff6f12663e6a05","lender_name.lender":"8d98b6ce553f48e562d11c378ee1b309","lender_name.name":"e524401110457fe8c054d84244b79c02","lender_name.created_at":"c0078e5fc7f1a03c7b80a8a5cfa07f30","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6adf7c5093d3f1943e013d95243bfddafed06d6a14d598110c2b07377df6c383');
INSERT INTO "chain_link" VALUES(253,'lender_name','249','stored','{"lender_name.id":"890b173b647060ecfe60230029c386b9","lender_name.lender":"cc867d4ad87609653ffed6d5e2dda894","lender_name.name":"26a7295bcb03bd6bfef6d18845faf49c","lender_name.created_at":"15a1cc28ce7a46ec347a586007ef2e6e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','eea372d7c2ddd50561a6422786264a1ba8221c713ee5ffb057b86c1e05d49cd1');
INSERT INTO "chain_link" VALUES(254,'lender_name','250','stored','{"lender_name.id":"997829838bafa8a23b0559a15318bb2c","lender_name.lender":"0b4648588a82b97ac24a437596d4a505","lender_name.name":"56f35cd99b53770a6a807b04c5952472","lender_name.created_at":"5aa4c39e20f28ee211eb78f3227fd17d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0c9816605f527d558bb578e615158c6d5fe37bd841a2a54446b92f6b0c8e09a5');
INSERT INTO "chain_link" VALUES(255,'lender_name','251','stored','{"lender_name.id":"d62cec2cf733d7a15955a464b288e368","lender_name.lender":"d1bb9b81a92f86efa1e0fa81d0aa8442","lender_name.name":"675d3da0bc25ffbab7b4bccf1f51c470","lender_name.created_at":"7e7d6f12e3bfca9858288058e1782cb7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3104691591217be30f647e41606d713b9e1b66e18308ca555fee6cfecbb4168e');
INSERT INTO "chain_link" VALUES(256,'lender_name','252','stored','{"lender_name.id":"c8b5f54c922d81d62a31308c828bcd46","lender_name.lender":"139c4a18ed5fb561ee76e6d17654f906","lender_name.name":"e3dd0ff063bbf54905d83034613003f3","lender_name.created_at":"33fde4a9f4c4d21154140dfd93887397","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','51493c1fa1d7bfb49d6a3861676f2f034c34da6c9bd398c75d3cde20349e0388');
INSERT INTO "chain_link" VALUES(257,'lender_name','253','stored','{"lender_name.id":"e87650f29ec3d13018aa0256220e5c90","lender_name.lender":"fa0e256cdb499b29f4141a535b80f4db","lender_name.name":"c73a0d43900469c73439aded7916e798","lender_name.created_at":"16d471c73b7f6659146e5ade67578065","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6987b67b56e8936afa77f808d89c5aa7a8eb38baa9f71cefe8880695342bb38a');
INSERT INTO "chain_link" VALUES(258,'lender_name','254','stored','{"lender_name.id":"4ec2cc0f1ea4e4f156ba600af705e3e7","lender_name.lender":"1d436b09d811bd8701bbfa8324dc4276","lender_name.name":"9d6a115215ebef2a2677aa7db43f4093","lender_name.created_at":"3bce3bef3ee5295b88e28136b87a9727","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4c173edae138c2ba55b7897f3794aaa006158038a7a92d5740b27b93e7e944f3');
INSERT INTO "chain_link" VALUES(259,'lender_name','255','stored','{"lender_name.id":"8534a9c8fadb77f90fdbd15fc13097c3","lender_name.lender":"91418f5a764acc7484d519f39dca945b","lender_name.name":"bb6afc0d3da4820f16963b218d424da9","lender_name.created_at":"8cc0c98e2ddec9842b04f296ecf97a0e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','35b2019a92369b9786b4e387baaec41022e26132b67d69719edd95401a79044d');
INSERT INTO "chain_link" VALUES(260,'lender_name','256','stored','{"lender_name.id":"d351b122d415ece9f197e2196d06d497","lender_name.lender":"63ae2efb422fce91c797828818b43288","lender_name.name":"5cdd92a357151e15fd1ea75e25774d05","lender_name.created_at":"47176b8e7ad99d982908a3a81a2c5fa4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','63512538766f80aee3488abee0def52e07cfb51983d96982d9eb4af7205a6cee');
INSERT INTO "chain_link" VALUES(261,'lender_name','257','stored','{"lender_name.id":"4ec308a86927b5455193f71ed63ddefb","lender_name.lender":"ca2786c20542213e1b54b59b14bb8e1f","lender_name.name":"98b6fec93883185ce4c690bee2b697b7","lender_name.created_at":"78bccf9356b0e70b3ed1ac46b03479a0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8894e561e0a021303bace15602cd502432f7d3011b9935b2523df2d14fc3e4a5');
INSERT INTO "chain_link" VALUES(262,'lender_name','258','stored','{"lender_name.id":"d539b025f09be474d7229f89e1d39afc","lender_name.lender":"bc9bf48a220c4985a3efa6a1409a1725","lender_name.name":"2a825b39e175f163fe871aa4d93157ca","lender_name.created_at":"2cdeb9134f7dafed87794c598b6a6e37","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f89aeb073172e5717f64372e787c002ffa3b8c6d2fc85f763981a88086a50e9d');
INSERT INTO "chain_link" VALUES(263,'lender_name','259','stored','{"lender_name.id":"705cb79550ec2854646bfe4404f843cd","lender_name.lender":"bf455cd448f2ef5f9b4b5514ccaa68b4","lender_name.name":"ad873810ab95c89b975930adf75eff2e","lender_name.created_at":"1a0b4cb954a8146ac7906060d38add84","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c741a4f50b1be945b17775aad2136853d972828998a1e4d55074558c1c32f7c4');
INSERT INTO "chain_link" VALUES(264,'lender_name','260','stored','{"lender_name.id":"52ff7563aef9cbf639666fe48417312c","lender_name.lender":"24b27181e99d663c7e06e48090f7eb92","lender_name.name":"d3143e8a29a1c637fc313ded05761092","lender_name.created_at":"7b219b26c1ca7d3ecbda8fbc32d9113c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','569e3e871a17a50ae505375dc6c4c0285bf6cc05b3082afbdeae02bc8db579a1');
INSERT INTO "chain_link" VALUES(265,'lender_name','261','stored','{"lender_name.id":"bf76a04f507c093def073b9e4d3ddf44","lender_name.lender":"603ab4fc002dbe737b3145ec5dbc5398","lender_name.name":"16fb5fdc5f46cf11767b7cb17585dd9e","lender_name.created_at":"64f742bde94694c8da4158a89e2f561c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','17c38a10e52169fd4c53dc545b984222526ae516babf710ee7f8918952352e9a');
INSERT INTO "chain_link" VALUES(266,'lender_name','262','stored','{"lender_name.id":"6e8aa5ca09e79713272fcb3a3c663c67","lender_name.lender":"efcd0318a4dbc9b48fe4d7c8ab22a254","lender_name.name":"e6f2ef5f4f41bf6d59a236dc146839a6","lender_name.created_at":"5f3dc169f4ba6010e734ec93bc68a1cc","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f1b7497fc9ef84f5bf989685f8678159bdcbf02beadebea02466846771f42529');
INSERT INTO "chain_link" VALUES(267,'lender_name','263','stored','{"lender_name.id":"f6bf29e45ddf4f4534c7fdb67eafc873","lender_name.lender":"493438f89ed46c197758df799e825241","lender_name.name":"b370846862717cee938932e4158f758f","lender_name.created_at":"a3152f5d1e108999244f9a7adce9f714","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','29c5b7094968a976354a63a8383d2a415e3a83fc7eacc92ccb64944e3aa236aa');
INSERT INTO "chain_link" VALUES(268,'lender_name','264','stored','{"lender_name.id":"445d838f2ae9d7b6914f4416a0143b8e","lender_name.lender":"3f59563d9394ff4b4f3e190528c7b735","lender_name.name":"12fa07f8ae7ea75a5ab56514cc868f6a","lender_name.created_at":"3a12d8f5d6a21a8233cf38944b5eff43","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0210ca780207c5a3e354ba868ddaa65da24b9e5b538211b45417328fcf5f8b73');
INSERT INTO "chain_link" VALUES(269,'lender_name','265','stored','{"lender_name.id":"349a0efd3ee78f971edc3cd4ac8e3ada","lender_name.lender":"96c2c9e035633944d54ed6608ad95851","lender_name.name":"00dd5307edc919236536430e489600db","lender_name.created_at":"474a71314f46ac417e94cc9ccf928b95","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7189d3f0953df493e063ba241cc5294a104fcc96d6dfb71dd75320b90babe531');
INSERT INTO "chain_link" VALUES(270,'lender_name','266','stored','{"lender_name.id":"16e09f807d786b8ffba20729549e8a05","lender_name.lender":"15e30a44c04a5c6b3a14d9ec365735e9","lender_name.name":"0a9e2ffbc7e03da743593498ddd1a3d9","lender_name.created_at":"a2c4fe2d242a35dd54107a168ab17af6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b73866d684ea45142c55c4e3cd0cfbfd79c288cda661e29cc915c04e1ead9f40');
INSERT INTO "chain_link" VALUES(271,'lender_name','267','stored','{"lender_name.id":"1511ec54d7879acf436ce290465c5d12","lender_name.lender":"9893e566359a2f9f5fc5263ecea70e6c","lender_name.name":"53b1847313faab153e0c9231b522fa02","lender_name.created_at":"ede0587f7b20823d6bc4fb0cde9232ec","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','90dc2c314a27742fa8802f2351664da176d2035e7748a8ff07152a775ac2dfe6');
INSERT INTO "chain_link" VALUES(272,'lender_name','268','stored','{"lender_name.id":"e533ee7560dcd02b2952c5e2cd518b97","lender_name.lender":"f8e0a05b10937f8acae514b55e3d32a3","lender_name.name":"91b9cb062a48114aafffd656b03ab680","lender_name.created_at":"fba21982073ab3a04ac1dc8d39694208","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','88a3afdab1e458a51252142a95da4d0091deb5a0c6c23a7da2eaaa4fe86e28c0');
INSERT INTO "chain_link" VALUES(273,'lender_name','269','stored','{"lender_name.id":"d69be81b677c5a11cf62ecf718c6eeb9","lender_name.lender":"3f3cd7fc109837ea43c274242e3bff21","lender_name.name":"41d0ff4b4a10bec31c048209e9ea7923","lender_name.created_at":"8df02bd35227685f454e110ec4997aec","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','067b4248c86d069b1f3f0b2960a355bed9372044ffa5213029820345c398d43a');
INSERT INTO "chain_link" VALUES(274,'lender_name','270','stored','{"lender_name.id":"fef38f609880fc3cf7a4deaf2fc2b23f","lender_name.lender":"99773c6d4dc1f605e1e82c15f43871c7","lender_name.name":"d1f26602f111750c6e20fe5e0265ce11","lender_name.created_at":"3e52b596a5d3e8eb3ebed4971685ca7c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','258decb71ec7c35a40d5bf083b3c43423484e496bdceee505a966d42e34d0848');
INSERT INTO "chain_link" VALUES(275,'lender_name','271','stored','{"lender_name.id":"da8c326d8b17883e05109f856f3fd093","lender_name.lender":"17d467bcf05b4cb90de348a4168c2e37","lender_name.name":"88a2327964b8470f9f3bacfe9dd25bea","lender_name.created_at":"a9d030cade3f29a27aa4e0b91a7666b3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','383ec176dbd55efe83192a0f4d1376667aa78bf761f8617f5490921b8b06f34a');
INSERT INTO "chain_link" VALUES(276,'lender_name','272','stored','{"lender_name.id":"1a8940bcaf390edb22aba1bbe3fbf9c6","lender_name.lender":"b44a7f8f863acf9c80382bfb95c4478a","lender_name.name":"ceeb821be7ae22358a7eb0d0ec0e5ec1","lender_name.created_at":"029bdafcbecbe4478626aeee4e80e5a9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','de9dc553bb90814ae97fb585d3d6999012c6cd12fd1fd4298d21e4b28678c45c');
INSERT INTO "chain_link" VALUES(277,'lender_name','273','stored','{"lender_name.id":"ae3bbb4354a60e064a6aec97db369584","lender_name.lender":"43573f82832d053d7893c0f99a804132","lender_name.name":"a12961545bc6d7831cff4edc348d11e4","lender_name.created_at":"9d3e5745ea54e1e045b3ab23b2ba2bda","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','129685a4778fa8fb111d28cdd0ce9a451aa56663137a3767f5adde092ccf61ee');
INSERT INTO "chain_link" VALUES(278,'lender_name','274','stored','{"lender_name.id":"19df692230a5106aa2d96106086a5dac","lender_name.lender":"1fa0746ab1328470030081d3eff7e2cd","lender_name.name":"5cbd5e92d4acba5cd876f6eafe61b21a","lender_name.created_at":"db64e3e8ccc2f8835e5b15d505fd0947","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9bd0700df5efe7c2bd749ab62fa02469fc348b90fa7c63df61ce4f14ea645024');
INSERT INTO "chain_link" VALUES(279,'lender_name','275','stored','{"lender_name.id":"c9d2866b536be8f4d4217bf834c3051b","lender_name.lender":"b7d158c55d226163a543f24485b83316","lender_name.name":"0094032d73406b5b9dbfceb3e4fed048","lender_name.created_at":"1858249288bea0a09fed406d42929291","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a7fca87e0e9d95147c3dc9ee6b09273499ddca07d2bfce7789d2d717e065f564');
INSERT INTO "chain_link" VALUES(280,'lender_name','276','stored','{"lender_name.id":"cf97669dd4e39881991ec517dcc3f617","lender_name.lender":"86beeec6e2353e9b1fb462a7e69d1981","lender_name.name":"c6000d7a9cc6cc434f2564348af67136","lender_name.created_at":"db1fedba214f534dab1df1a861b0884d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d9c825262da4bb07bfa74810d6c6575ad3129b51e728bf8b9cf0cb54a9ca04d1');
INSERT INTO "chain_link" VALUES(281,'lender_name','277','stored','{"lender_name.id":"2b71474ccee1013cc93de979ca99fd24","lender_name.lender":"8204218a1ab598cd6cd69b49f391ba14","lender_name.name":"6960ea8c2d6d661d8602b0029a416bd5","lender_name.created_at":"64e6781c0832df0d8413c9b6159f73a3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cf34493864ec09339f455c285cf29ecafa40d36a8bf43c57eeb16a5ccfc582ba');
INSERT INTO "chain_link" VALUES(282,'lender_name','278','stored','{"lender_name.id":"68226bceef4320c2888a9202d6c3a5db","lender_name.lender":"35608570fd462bbd1a1f4860b2a4e7de","lender_name.name":"7e9eafd7267752c42ae9dafa89b76e8b","lender_name.created_at":"a1c98f99c277609d919af3d3e4c9a2fa","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0c93d45977470b0ad3b5a45218e53b0f98ade709644406321f163cba851fffcb');
INSERT INTO "chain_link" VALUES(283,'lender_name','279','stored','{"lender_name.id":"fae395f293903d4418445fe918f33708","lender_name.lender":"0ce4ea271f708d3d549eeb334d0aba33","lender_name.name":"bcc3fddc23d54f4147dc7a61fe67c4b5","lender_name.created_at":"53f2c7e0faa42ff788afbf61ff1e1d3a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3f01c5f123f6a75a086bbb68a970047fb608fe38ea1853f55af689c2bf6853f5');
INSERT INTO "chain_link" VALUES(284,'lender_name','280','stored','{"lender_name.id":"bd242f827d71b84fd5f16d056265f302","lender_name.lender":"a3918a238849b2a39472ff8d9037b04d","lender_name.name":"2762d317407c10c1454360fca6999333","lender_name.created_at":"da93e544cf7e09764a37ed0561d41387","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','63938d29f2f063296742835ece306a2eaf044c9b4d2f584502042c37ca74c15a');
INSERT INTO "chain_link" VALUES(285,'lender_name','281','stored','{"lender_name.id":"318a67a15fbcf266940d91cc4581bfad","lender_name.lender":"f8f9e2ca4b6f62812ccc5571a6964bc0","lender_name.name":"e19a00535d6dd3efb778917b72508db5","lender_name.created_at":"fcff1e0d1982345827bc72ce9f9e8ad6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ad45be0a538f8e97b29cd725f248a745cbff282d36f4dbc66c08abb81a225099');
INSERT INTO "chain_link" VALUES(286,'lender_name','282','stored','{"lender_name.id":"70ab809636c8ec8d76bcb965357cd601","lender_name.lender":"8e8920df50c7df3a50bab4bb5ba2446d","lender_name.name":"9bfe4f688db2dccb28ff8c9ce9da5c88","lender_name.created_at":"c3c1b554ca8d11dd66b82ccba09437b7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a30cf35574c51b156dd8d68c6173a4f06495e3b0cc25208cd937f478c113cecf');
INSERT INTO "chain_link" VALUES(287,'lender_name','283','stored','{"lender_name.id":"1e39bce5a79b29ba2d936af41d49fbf0","lender_name.lender":"628b42437a46ffc798a1f4cce4d959bc","lender_name.name":"34eaf5bde0a26458ac67d7194181f992","lender_name.created_at":"7138b93fa03fc467339fbf887b8f892f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','56a9c4f18cf3c1bc35999d88396d2a600dad0d13af4b2e39bc92a40abdf4105c');
INSERT INTO "chain_link" VALUES(288,'lender_name','284','stored','{"lender_name.id":"6d2f827b4b5d91d9c191f05253182af0","lender_name.lender":"abf090b6b407f8708e9e224d78293d44","lender_name.name":"b3eb8b77c60c0727be3eb941e496b274","lender_name.created_at":"5ca86229985ed1d0a0eea56729a45de9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a6d8a939b6588e772d80af05e1f28d4ec8bc54a8189f6afeecee8ac9601f1c2c');
INSERT INTO "chain_link" VALUES(289,'lender_name','285','stored','{"lender_name.id":"b77c0a8e1248932efa27094610e16438","lender_name.lender":"45df4e5345016c69ab2e894aa9482944","lender_name.name":"aa147a060f55897ee18da79ac8f14e2f","lender_name.created_at":"b22ffaaa0448a93ce6fb278de7a13e88","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','02d3cd0500bec57b3ceeaefbda0b83d62d0d320be6182cc5827e2f618224b667');
INSERT INTO "chain_link" VALUES(290,'lender_name','286','stored','{"lender_name.id":"d2e7a58b547f38c8e458cc38bb8eb9b0","lender_name.lender":"5c58b4dde463b3a3b839935e64d97b03","lender_name.name":"8665070f0c5c479982641149f81f756b","lender_name.created_at":"02522b0c6116fa60a79c9fc545486d96","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','bc05f8335a7bef866f8d40a5eafcad2594ca766ac4f057bfa5a20985b0dc94df');
INSERT INTO "chain_link" VALUES(291,'lender_name','287','stored','{"lender_name.id":"7792e723dbdfcbc33f5d1a7cc082910f","lender_name.lender":"94b2d43da8619033ac926719d2e13b79","lender_name.name":"274eb4a5e2bad0689f77e3e938bbf771","lender_name.created_at":"de9d95fe3de242280bb8af98319fe46d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2625edccdc17a3c1c0139fa725138980b15ecadbf79d081e222c30b07a455c4a');
INSERT INTO "chain_link" VALUES(292,'lender_name','288','stored','{"lender_name.id":"abfa6a273a0cb30a2f5073f39b778abf","lender_name.lender":"59a93ecb38f62a2a9c9af11ed0dbaa4d","lender_name.name":"ee787a50227c6bfefde2daefaea39d6e","lender_name.created_at":"694e58e19d02a330e3b3addbc5c66a32","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','80daa98bdbd94ef89bd80aa20d523aca9bf17eff05ca89bf60598503472d044e');
INSERT INTO "chain_link" VALUES(293,'lender_name','289','stored','{"lender_name.id":"4b0bd4012b04510be4ba412b0523bfd0","lender_name.lender":"8c0c1bec42332bab361df150c9ba5342","lender_name.name":"cd48ae99bba34df02401db5911447502","lender_name.created_at":"8d592448c1c482f44cedb4ff1efbe2f4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e1418bbc610414f795cdb0593bfb30d110c963344faeff92c91fa9f4923eb94c');
INSERT INTO "chain_link" VALUES(294,'lender_name','290','stored','{"lender_name.id":"c50a8608e80439198ace93c1b629b20d","lender_name.lender":"ceccca15f2a917da0598140808f10dea","lender_name.name":"abfbb11f996d5892348d7df0eb57cfeb","lender_name.created_at":"d37daeefc63437061919a0bf7255327e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7dc68be40df9d40855ebcee7116982533d6dc31e0814799619d08e57446ebb81');
INSERT INTO "chain_link" VALUES(295,'lender_name','291','stored','{"lender_name.id":"08f9a8e38aa3d42457ecef15d2284723","lender_name.lender":"8e8436d99e05a54ab2000b10079e6911","lender_name.name":"ebf45a834c08f27e3024e5d8bfdad787","lender_name.created_at":"cc74922c1e01d797f5a54b226ebb29b1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8789386295b7290dbc2f8f2408a3441f4a5a28534dc013f9d764271f1badac56');
INSERT INTO "chain_link" VALUES(296,'lender_name','292','stored','{"lender_name.id":"c97dac19c5abfa20d66f844151ff72e5","lender_name.lender":"00d4053ac3473dcd814ad761c00af22d","lender_name.name":"5d52e07f965668db32868ed37087e429","lender_name.created_at":"7ec2c8e314c7272022f98d3e11968e2e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a9db103d8d94ed3877d18f74b12fcebcd8fd38f94e0f015885976471bc6bf231');
INSERT INTO "chain_link" VALUES(297,'lender_name','293','stored','{"lender_name.id":"9306b075b48aa0954f8b0948e08703e6","lender_name.lender":"71e208e69af16646c6b7d1d93fab8c07","lender_name.name":"974f7e0f0e0d5428589236704bf0b115","lender_name.created_at":"2b0ce68ff64be0fccdbf87cf8f3c4def","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a1fff0ffa8f72e7c13fdff6fcf097ecf107c9ab9a76e3e2c3c58939a1d3c0c6e');
INSERT INTO "chain_link" VALUES(298,'lender_name','294','stored','{"lender_name.id":"b6556f295c773910bb4de98c7c8d93ab","lender_name.lender":"0f8d11ae614de5ec97f360c793740771","lender_name.name":"6257fcd86402d1b433deb391d802eeb2","lender_name.created_at":"a00bd7b29ce74feabdb9cb8491fa6b43","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','29d2e0f526688346579967b41953d990ad1cfcb472ba60dbba1b5f3487839fc0');
INSERT INTO "chain_link" VALUES(299,'lender_name','295','stored','{"lender_name.id":"f9b12b95ef3d785b8417784d44322b19","lender_name.lender":"2f973a53468491301b4f9176cc334f14","lender_name.name":"7179c5434f6215affdfa9a8fda2cffe7","lender_name.created_at":"d5f63cae607de0cc7668d339b00944ff","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9b34894f56fb25e86a6c8e4da1e6f59fa2f9b44ff76ecb91b25fd1fee0332759');
INSERT INTO "chain_link" VALUES(300,'lender_name','296','stored','{"lender_name.id":"e140d652b4878bbe0f420af8be141fc6","lender_name.lender":"c2cd7731a3888846f3d1b5ff22aa3c22","lender_name.name":"4209b92e654cbd5c16735fd529ad7883","lender_name.created_at":"fa202d82d0b6275b7e5a50f79f0bc6e7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','38d5f68c4ba6381883e6f0afee3a5bf89c3c938c45fc458504f9c4b3070221a9');
INSERT INTO "chain_link" VALUES(301,'lender_name','297','stored','{"lender_name.id":"27a4cbcc4660c3d2291a9600a3c9b946","lender_name.lender":"bff9874605332e22a3b62dc20e2ee44b","lender_name.name":"3e6eb8b0d6afa6a48e54f4b25f73ca17","lender_name.created_at":"d5bcbef42e7203688af5289f5ae6554f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','663ba6903121c399d63eb01e71e94b260bca9bfbb32b5e0749a93079afa2308d');
INSERT INTO "chain_link" VALUES(302,'lender_name','298','stored','{"lender_name.id":"bf8690fc0d5524148ec696f9e6528f4c","lender_name.lender":"16a943f0a5c46cc60600205f277e65dc","lender_name.name":"97f0d67905201e34c3c3804f61725c37","lender_name.created_at":"95d3e796aff869df16f9bbdc6cb0091c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6e41e03657ccc3a9555e60d43ec415c43a88c4f2b6ff583f33b47fdcf3367dc4');
INSERT INTO "chain_link" VALUES(303,'lender_name','299','stored','{"lender_name.id":"e95bb62662422c33e44622be4934d5b4","lender_name.lender":"33455362e76cffa0d8e2208ef7ceed03","lender_name.name":"0ada1ec61ea36044ace66b73c3030c34","lender_name.created_at":"ac40e65540c0fde5cc4d4b5c824955ce","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6685592d2ac32b5e20ad9283429e16b88f12af8091d21b7d568af81350528cce');
INSERT INTO "chain_link" VALUES(304,'lender_name','300','stored','{"lender_name.id":"05669e290f548098adb09959bbe0e115","lender_name.lender":"650e3a6e399443bd43a72f78db851e88","lender_name.name":"b1c0d45b0fea3efb9e175c2044de9be2","lender_name.created_at":"1526fb64b7fb27a629d9ec4af7eac1c0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d2b3c6343d719db163c479fe9c2b24e6718b88b408bcc4c6ea61cfd196e3438f');
INSERT INTO "chain_link" VALUES(305,'lender_name','301','stored','{"lender_name.id":"390aab61f0f3a11bb461bc9bd7199ec8","lender_name.lender":"37829a10eb745f92c15ec9fde2eccd7d","lender_name.name":"c2a49e9935c42f40d033a94ccfd53e7d","lender_name.created_at":"a3379cec5d7524f6ea0c3e3eca1045e9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b3869f1fa85fb3535aec910b18166508a6750b9aeb7c35f276a9ec0ba57069bf');
INSERT INTO "chain_link" VALUES(306,'lender_name','302','stored','{"lender_name.id":"c07c68403318d581948c58d7254271d3","lender_name.lender":"d0fb4e50863ed2a9ece2bc41a9bc7c38","lender_name.name":"541a5b76d43a8b26dc79945988d64bbb","lender_name.created_at":"ca571196c79fb1e20065af85394e0852","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cddfb20b9c3e445b38596c037ecd3d626bed0abd87d78d4916fafab8aae3e50e');
INSERT INTO "chain_link" VALUES(307,'lender_name','303','stored','{"lender_name.id":"a609f5cb07bcca961e19ada5fecd9880","lender_name.lender":"c6ae91f38f5242b87a3fa6a444fa4f2e","lender_name.name":"bfe9ae864e79ba32a809ad0783e15860","lender_name.created_at":"7def0406d001b7e737fdced3769df039","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b739f4bc4b6483b1bec161f39ef999e2ed85dd7bd3a728f1ff9d918a2f3ba3a7');
INSERT INTO "chain_link" VALUES(308,'lender_name','304','stored','{"lender_name.id":"7b88a4ff54bcd6caf7f7fc1550f127b2","lender_name.lender":"0443214f98de95cff771b73c7aacbfbc","lender_name.name":"b970d122aeaafc4564ceeb9c59a52ced","lender_name.created_at":"fc0c87ba715500f6d0801452ace5a80c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','23cd36c92fdcd29276360732dd056456634c690a466f75cdb93af39b084c7807');
INSERT INTO "chain_link" VALUES(309,'lender_name','305','stored','{"lender_name.id":"de81519959ceb39b52f0737e67e184f3","lender_name.lender":"11e1303b35134686e3c5fc2d038bd130","lender_name.name":"787f3d76ba2e1b32f7199d655d620609","lender_name.created_at":"478b814741d342e00c036a7971d6e053","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9b97ed958384081920328b10aaed4d8247527fad85536e6b3bf4068d3d251e8b');
INSERT INTO "chain_link" VALUES(310,'lender_name','306','stored','{"lender_name.id":"5725b503090961ee0314cea625a7462f","lender_name.lender":"85fe9cc37528c59b9f3558573cedea99","lender_name.name":"ac88cca007d4afbdca70e1b311d8bce4","lender_name.created_at":"6cfbc122cc6a408edc94bda90eb496ca","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8d16504baadc03ec538b8907d59fd3baecadaed2e509436b5e0e1bbb3d05a306');
INSERT INTO "chain_link" VALUES(311,'lender_name','307','stored','{"lender_name.id":"0c80bf122ad15dd2b6434f9950411676","lender_name.lender":"c7a531c06ebc3120abb6ee65a00d7722","lender_name.name":"b7630d54b6a4ab727ffbbd019c5d5bd5","lender_name.created_at":"f967daad2b4d97bd5fa15e4e7728f50f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4c26ca54ed1ed30c0db03c4e290d27443932defd8310e212d0267f8114a3dd6e');
INSERT INTO "chain_link" VALUES(312,'lender_name','308','stored','{"lender_name.id":"993dec6df522229980c64f0158a46583","lender_name.lender":"3b52d130e534727e1ac2ccad9bc2b9cd","lender_name.name":"030a431659af3bb29b6716ec3f025d4e","lender_name.created_at":"052b59c613676901d39c441f074c4fd6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d4b757b67baaef015426f3da67ef2439e89a990ee5c878d2976c95ee52571509');
INSERT INTO "chain_link" VALUES(313,'lender_name','309','stored','{"lender_name.id":"2909b563687eec06db96d9b385d6e1b5","lender_name.lender":"2d0866c42960574e6241e289aec8126a","lender_name.name":"415de6e0e7a62c1d4b7c046811628b8d","lender_name.created_at":"30728ad7b6f0518baf8b56cce5c44393","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4de033a37aacaf00efdcc7a421abcdbeae67a77631bef816e60c6f915b9cf18d');
INSERT INTO "chain_link" VALUES(314,'lender_name','310','stored','{"lender_name.id":"22596bca93e765f82654b21bc56a2cf6","lender_name.lender":"55fc3691a4251636c8f70de7ca61101d","lender_name.name":"d221eac1d2de70b41914d0d74b7e809e","lender_name.created_at":"062da198c7a618eea4769ca1deb5487f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9c5f8029e9b5bf2806aafe9daee88f027f3d80bf353e6d5611786d7b9981220b');
INSERT INTO "chain_link" VALUES(315,'lender_name','311','stored','{"lender_name.id":"489df53deac344168a6fbf31163fe13b","lender_name.lender":"dd53410060cb60e19b70e24efc79fa0b","lender_name.name":"1f718a1cd5ecd7899282ee4b7de8cf9b","lender_name.created_at":"85cc2126aa0d83acf01de86a37d1a2c1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8c20ba741510528d89ff390a310f6c53fc11457089bb1bb2696f92bda6268f48');
INSERT INTO "chain_link" VALUES(316,'lender_name','312','stored','{"lender_name.id":"dd16e738f947ae5e783a2fa9385af81d","lender_name.lender":"3279ba63db49c825b6ef373c3e4392d4","lender_name.name":"d58068cdabcc25e40abbe0ad2e1812e9","lender_name.created_at":"a7eddba1e9bc6d1ca122d236e7a6eeb6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','31a853427c85734d166ee331893986aea625b9a32db2dfabf005f533373ca5ee');
INSERT INTO "chain_link" VALUES(317,'lender_name','313','stored','{"lender_name.id":"da7194083a6214a04df66cb5f70a8061","lender_name.lender":"0d40ccfa35821941def776fe368d2055","lender_name.name":"97684cd50fd59f3a170fa2677fcceb20","lender_name.created_at":"93016647cd8eab539945055e6a84673d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2645fa196e8bb416bf549ed2262fde001bd72a8232d979fe65d200e968c9ab96');
INSERT INTO "chain_link" VALUES(318,'lender_name','314','stored','{"lender_name.id":"485b0fbb1ecc28f41682c1ccc30bb801","lender_name.lender":"7015a06eb695529a97fa6fb722ca2bb3","lender_name.name":"9568aa00964daa2a7897aa4284944d73","lender_name.created_at":"f8dd4e63141325a5a2392c611e20ae7c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2687dc41e7403b88209c9fa77f3d45c0699a0df3d0bfc07e82110539c8b6c8b8');
INSERT INTO "chain_link" VALUES(319,'lender_name','315','stored','{"lender_name.id":"2ced0af971e698276f74ade36a11eaf5","lender_name.lender":"3465870bc03ef225954e41afc611152c","lender_name.name":"711850b8812a3bbf349864f7879e572b","lender_name.created_at":"ca958b19081d80ac5eca8820cbc7e49b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c18c245536b83935f7c8014bdf41e0865d9414be2e9bdd39e7bc83b83570be47');
INSERT INTO "chain_link" VALUES(320,'lender_name','316','stored','{"lender_name.id":"ba8f7dda9ce928e5a5f8172bf59a0dff","lender_name.lender":"42a676e7db24b33c477725e52542060f","lender_name.name":"95ffe8f44a190ef9d62fd7ce4bd044d4","lender_name.created_at":"9491d5e4e163ef7c2c3ee9c845822455","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6bf19b0d9d3ab3d4cb8c42f4f628f0c774043b5ab0b437ee859b5cb8d15028cb');
INSERT INTO "chain_link" VALUES(321,'lender_name','317','stored','{"lender_name.id":"03859c8f695ed122ca029bbcd1f6a107","lender_name.lender":"5ea705edfb0b507bc188d6198af844a8","lender_name.name":"402e75c90c134c1a9025e6af99b6a1c1","lender_name.created_at":"c9138efe3261b147614fd06d497cbc0a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','225ad8ecd18357c16ffb3fbe0760a60309e401f76270a1cd7b5a86938103ec67');
INSERT INTO "chain_link" VALUES(322,'lender_name','318','stored','{"lender_name.id":"8b6ddb95e9b4de94dfb45c1f6dcc7852","lender_name.lender":"ad4583c748b8fd7bb2edf86e92521912","lender_name.name":"88ef76497f04ac799e477f0b4520df8a","lender_name.created_at":"4c84f8a4f6cb35373304deac8725ac84","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d7c644ccfec986c8925315764488bde12288e238494a6035f101872e792cd8c0');
INSERT INTO "chain_link" VALUES(323,'lender_name','319','stored','{"lender_name.id":"a03784a7b22741e366e82c8832180a68","lender_name.lender":"9d8b463b94f1b4e528362928b3650028","lender_name.name":"8489783359115dbc15612dd8701bfeb0","lender_name.created_at":"599a3483a2a228e71762fd587ec0b1dd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0b0115d093a8b0c7ff61cf4c097699bf68b1071a2b8f4e94f787893a67ec6a99');
INSERT INTO "chain_link" VALUES(324,'lender_name','320','stored','{"lender_name.id":"609cd20888fed93d470f3aaa86bdc296","lender_name.lender":"9479964261073d0b93397409288437ce","lender_name.name":"6f18e75d1a8ea44677e62ab15df88b74","lender_name.created_at":"5a4eb3a05b7340af4f38947897ec2821","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','44cfad8090722232cddc29f3aa551ce72bfb60d57eda4fda2287b6227c76e6de');
INSERT INTO "chain_link" VALUES(325,'lender_name','321','stored','{"lender_name.id":"cd0455040fbc946056fd2052d80ef813","lender_name.lender":"9ac3187958b40e2ffc388088a3b16fc9","lender_name.name":"9723c7996fbbdf410c0c9468e1514e97","lender_name.created_at":"72d32f58245bffa45895a4c1ec81b8c3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cbb8b6e8b4da6d80d0695c06f382f5f94c4254f38c2e683e8fefcb31456a9fc3');
INSERT INTO "chain_link" VALUES(326,'lender_name','322','stored','{"lender_name.id":"0947699fc425f06ee62e27a123bf8351","lender_name.lender":"0cc8870fed5c722677051c98aa0affca","lender_name.name":"0fd907637a8378f12aa8afcebc1d9874","lender_name.created_at":"de28451c868443c103a84d873232afb7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4f7b881d08c6f48e821d358f839b62584f68b57947980c7784e8cea0de3f7888');
INSERT INTO "chain_link" VALUES(327,'lender_name','323','stored','{"lender_name.id":"5b51ff5456563d5701190eafbf612fd0","lender_name.lender":"379522a14595a1a206ad016b07c5e600","lender_name.name":"52714eccabb4ca1d4d77e02160c469eb","lender_name.created_at":"27c5e5f07f5590d5f2922d2e39f588dc","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0859639ce464d7b9fd362cb9de98bef3d9810e69e9deab7ecd420527c5fb71ef');
INSERT INTO "chain_link" VALUES(328,'lender_name','324','stored','{"lender_name.id":"6d8c2eee56c8ae1181a0aa86608c0389","lender_name.lender":"8811e4d240d3e3de4fc7fb913ba00556","lender_name.name":"79091c8b3f488911ee7f41e7543c5b76","lender_name.created_at":"30f83f6fce0c6682c4deb7a8828ff071","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','20bf2a48ed1bbae4d8683fa8f41bface8f9649cc1c6eb0d10c3fbe2d54d98903');
INSERT INTO "chain_link" VALUES(329,'lender_name','325','stored','{"lender_name.id":"1b07684c0d730502334f5b2af2c2d1e1","lender_name.lender":"d22317ccb0e6f4f6fc96d56a81b43ee0","lender_name.name":"f1ef4306c657ca5b5e5e0a1b83273e7b","lender_name.created_at":"97c42815d538ceb2ffadb27dc29e0463","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3eae53b880ca4c7816d41cf9a1958845acb8826b874705250cc3a3f930eecc50');
INSERT INTO "chain_link" VALUES(330,'lender_name','326','stored','{"lender_name.id":"ecb663bc37a643e4b4cc7e440cc16cea","lender_name.lender":"4be4097c24c894b993669a12508e9732","lender_name.name":"fa9a316eb092a8cbadf401c6daadcf2a","lender_name.created_at":"7315cfe03ec103ed2b936200856e5a98","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f0f7103ced6917492901bb33c6a6bc874a0e3cc76e3c57035e0c101a39fc4378');
INSERT INTO "chain_link" VALUES(331,'lender_name','327','stored','{"lender_name.id":"8dfc5ba13831c635c354ad78647b2be4","lender_name.lender":"f9f57f4ea0f38c45005b9e472f6061cc","lender_name.name":"50462587345b5e5d40d27e8ce5cc4855","lender_name.created_at":"072f61d24d03ef4cbe702e273a3a8e7e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','72d4a197dfd83cfc113b68c4692a9237004e948df19ba41e3338c1be088026ee');
INSERT INTO "chain_link" VALUES(332,'lender_name','328','stored','{"lender_name.id":"e48405023af348c76750b51037b6d702","lender_name.lender":"970cf1abaaf2ed5561d3a69ca0e7a4e3","lender_name.name":"09e1a0882e7282a5f11a5e4429652fdf","lender_name.created_at":"0452a3115efad61a89d8b225a4955c64","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','210bedbdcdcb8687e982436b9f45278c663fb60c7c9ca7e34b7af4518154a56d');
INSERT INTO "chain_link" VALUES(333,'lender_name','329','stored','{"lender_name.id":"51ef4440bfe6aa87ed4aa6cfd394bd1e","lender_name.lender":"f8ed5ef228a389f4d9d5f4548e073044","lender_name.name":"36c22291b7619d3d88696d8a52c65c51","lender_name.created_at":"8f809e0dab84fc1e714ae008e8bf31e0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','dd5f2943a3e34f3e0d944793d4f5c240798a6cc008cdc90853034d8ac1dbc6e4');
INSERT INTO "chain_link" VALUES(334,'lender_name','330','stored','{"lender_name.id":"260e2ff1985ffe5fdacc8ecd4543b0ef","lender_name.lender":"9410a1fc0e96f04b520abd77bfefa599","lender_name.name":"2767a5ab76ad638fd23e75c02e1a52ce","lender_name.created_at":"03211e3e3d1d5a3efbcbce2dfe94b9cc","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b27320b233351d49563720c711b7b88cfc400d46b439289ca191caa01e49d018');
INSERT INTO "chain_link" VALUES(335,'lender_name','331','stored','{"lender_name.id":"8cca1622d322cf0ee2b88709a64b8fd5","lender_name.lender":"22dac6e626678ebcccf6309d90c027b5","lender_name.name":"f3c072cfb9775c961196fc7634776b24","lender_name.created_at":"ed28254b9f4332c24444eaca22443e65","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d8383c4d2d384285bdab62b10340d13662f97de460a2b5cd8c9f5d51b82cc9bd');
INSERT INTO "chain_link" VALUES(336,'lender_name','332','stored','{"lender_name.id":"6960bb454347c61c9e4d92d0415c1cf1","lender_name.lender":"b634993c56c1f5f90afd97d0a6d0be1d","lender_name.name":"3cb24519895b42e93b459847bffea978","lender_name.created_at":"1d9f753d0d7cfe0291b74febab5d99c9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1b019dd9bae56334938311aec02acdae5e397e301dd9442744a4459ae9c639fd');
INSERT INTO "chain_link" VALUES(337,'lender_name','333','stored','{"lender_name.id":"eb0cbd80c9d037086ac01b602dce1f4c","lender_name.lender":"737b0c6cf2edd5ce472fc6e5bced94b1","lender_name.name":"9fb8a294a04504e48ccd82404bd1cda0","lender_name.created_at":"93dacddeb75b287f2e1ea425ffad6333","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7b782f4fac1c83296d7f4696694fefae50f1111ab55b6712006e07e77fa04c90');
INSERT INTO "chain_link" VALUES(338,'lender_name','334','stored','{"lender_name.id":"6ceb222c800d60cf644a8f743b25d5fd","lender_name.lender":"05716227dbca39b6eafff938d51cf3f2","lender_name.name":"0e8f7532e59625dd46994f03a4f41e7e","lender_name.created_at":"429207931acb23f8e0541c7d18a73af4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','685b8cda053d97e98338c810e1a18b5cce8c778aad748284343072c10a1e5e66');
INSERT INTO "chain_link" VALUES(339,'lender_name','335','stored','{"lender_name.id":"ed33626667d6a9378e8c0e2122611266","lender_name.lender":"0623a15b7a6ea8ed88b93672beab65f5","lender_name.name":"ecb77125a0a087e0839754a02c064892","lender_name.created_at":"593ce8daf67f51c2f5fbc8c9eb013337","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','61eda8efb90a1a257836850520a2f5b428a3adcaab9f880f9f8f1119edc3b608');
INSERT INTO "chain_link" VALUES(340,'lender_name','336','stored','{"lender_name.id":"cd364d65c2eb6dd1fbc690449978255d","lender_name.lender":"e14b79874a855be22b7c96ea0bd774d2","lender_name.name":"a32afaec4951c7444eb151b29c091fa5","lender_name.created_at":"8d1cf69b1e6d368031cfb8ce78ce0d97","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3b1adf9044653b904eb70919c795bf439a17ce6d564f5423d0cfbdf6c9dfbde9');
INSERT INTO "chain_link" VALUES(341,'lender_name','337','stored','{"lender_name.id":"699e158395f73701048741cd76de46f2","lender_name.lender":"ac142ecf9aabd53dc582dfbd3def1f5b","lender_name.name":"f5c3313800ab07eef139d2dc67d1721a","lender_name.created_at":"f51ae7fc07c0195883968ae869cbb199","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2027045d8922ebe0dd931e42aacda2d75c22f44b1ce2110aa6d47367234b6f9a');
INSERT INTO "chain_link" VALUES(342,'lender_name','338','stored','{"lender_name.id":"89c1f224985c1269fdb30d2981bcb81c","lender_name.lender":"e851ceab1a2fa0f25618a36c573e732e","lender_name.name":"dc5082d600c9a13028f5a2eb400cd3c8","lender_name.created_at":"09b572ca780a6e6c37b73f77ec856c9e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','40d3bf49ae35764a7f0d3f48720fb3f1938defaf343b1beea1dc88a1fc5c70a6');
INSERT INTO "chain_link" VALUES(343,'lender_name','339','stored','{"lender_name.id":"e95fcee2c55fa7d9a11cf19c34b5432f","lender_name.lender":"d372848cd730664980d36564c01c45ed","lender_name.name":"ba9f724f75b73d9a330cab6cdf7e41e6","lender_name.created_at":"d4e61e403e97c140a5482709b3638859","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8b370ce6f4971a0dc575411ee9655971cf2ee645b778894bc57041d81244ae55');
INSERT INTO "chain_link" VALUES(344,'lender_name','340','stored','{"lender_name.id":"02f25b1ebbe28ca0aa3c1cec8e682360","lender_name.lender":"8d68ed56dbeada94d05cd0ea8fc881da","lender_name.name":"08c70760ba1e3fc46295510309539322","lender_name.created_at":"799227fed8b49fca8e9447711df0476d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1103a3c3fc32c535b09a4748c1ae7630b8bc3de21266979e1d3567b6ece46166');
INSERT INTO "chain_link" VALUES(345,'lender_name','341','stored','{"lender_name.id":"9852955b95c6fc3edc790993e5e38f28","lender_name.lender":"e62ff2bf5fe0c222914c97a82ca914b8","lender_name.name":"fe38ca4016d0da2ad3c4177aad2f7e10","lender_name.created_at":"0196355988275d0f9e6782eefc27e343","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','58d554f21e88582b36bfc28953ae2d88586db371584ca56d128321e85ea7b4fc');
INSERT INTO "chain_link" VALUES(346,'lender_name','342','stored','{"lender_name.id":"2a31d7bfe69198bf64d06cd21068110e","lender_name.lender":"fb5d600518aeb92165dc48a61828dcf8","lender_name.name":"11af48a8bb65a4a51243074702e081cc","lender_name.created_at":"8045218818436e1815ffbee69ac8262d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cac439e79a38ab7297029b52b28fa43078af49c655aafb26750e3935e4cbe4ab');
INSERT INTO "chain_link" VALUES(347,'lender_name','343','stored','{"lender_name.id":"b38088edf77dffd151760ab5581a74ea","lender_name.lender":"4afb5b96a94ac6693882c6530e7f7481","lender_name.name":"76b08d92c40c9ef367f90d0e09609036","lender_name.created_at":"36bffce9f986d2f6fbb06f49839ad69c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','bea6d61b858ea5370f550752755a45ce3c3145759244712463551cfb719371fc');
INSERT INTO "chain_link" VALUES(348,'lender_name','344','stored','{"lender_name.id":"ea284860ffb03631c522f50725d36b5c","lender_name.lender":"afff60fd268baf22080c2dcc2e5594cc","lender_name.name":"9d37bd18e930da722d721b938605b461","lender_name.created_at":"e1f89791e90549c639b6518c75ded3e0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7f8b8781182b7fd085f84e67c79d6288bfb448d7d5c1724ace36a6664f65412a');
INSERT INTO "chain_link" VALUES(349,'lender_name','345','stored','{"lender_name.id":"ab2a02fd11e0f0dbc6a353d3180933fd","lender_name.lender":"e57496b3e1a19615ba5af879c7782728","lender_name.name":"ec1a917ba9356d4c3f8c7e20ceddaefc","lender_name.created_at":"129cbd75ca9ea27f1364ea7508164648","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3de3dff6a0fc15e3e5bbdd65e410150aa5c8f27cce068d5a74cc4fa793167d6b');
INSERT INTO "chain_link" VALUES(350,'lender_name','346','stored','{"lender_name.id":"9cfaf2ad91fd1dc5ff5510150d74629b","lender_name.lender":"b567e1c79f173d389bd90228ab1d231b","lender_name.name":"436e13e4a8c8059dda0882ddf8f1638d","lender_name.created_at":"af100afc3294805834b5d2582c329d77","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','92bea0f66539c9de829fa98462a1f5aed564cb687a197812f1135f8ac9bc8de8');
INSERT INTO "chain_link" VALUES(351,'lender_name','347','stored','{"lender_name.id":"3721f1ac8b517e55a8f9ebc68e8f8506","lender_name.lender":"f60885162c0b1907f21bc7d397278820","lender_name.name":"a6f361ceb42767550a84c3b7f2899f28","lender_name.created_at":"17d155b4188c673387a4911d292c5c28","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f7c04a082289c5de4399e8fd5e1e05b548bd83c2199a51493d5710df50de6fcd');
INSERT INTO "chain_link" VALUES(352,'lender_name','348','stored','{"lender_name.id":"3e984d5afc6dde6ef21d258f809d7615","lender_name.lender":"56baceac14d23a39279dbfc1a60ee789","lender_name.name":"ddeddee7cf4d4b8e397c8578d9c6d0e4","lender_name.created_at":"59c36e2c8bd80f5e10921b428178b0c1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','31e0e09f63cdfaf23dff58d79d81f962faf1e42d2eb5916edba7f0c04097fb82');
INSERT INTO "chain_link" VALUES(353,'lender_name','349','stored','{"lender_name.id":"40f7fa0dc73d7e9ba6ceed169708970e","lender_name.lender":"048d8ac58e7a9fde48db025b99f3f93a","lender_name.name":"de6a0565c57543d3e16c93c22b1389e5","lender_name.created_at":"cfe229198e19eaa49fd708ad346db941","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8008d641b8064a88df6ed596dc94f762763fed0d7be7bb77bb34766daead9d9f');
INSERT INTO "chain_link" VALUES(354,'lender_name','350','stored','{"lender_name.id":"08ce35311d06db1b03040b15c47ea597","lender_name.lender":"6e8ac8cccb63066442da7b2400f36782","lender_name.name":"960f6fdee0bfdac697f099c4c407ffd4","lender_name.created_at":"7b1f5a067e5b1fb1df79e6fc3bd2670c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fc10e1957806e6f64d531b9f2deede1a5aa67f6a28eaaa757aa8afc582ae95da');
INSERT INTO "chain_link" VALUES(355,'lender_name','351','stored','{"lender_name.id":"ae55777e667755cd0918696b24f8c75b","lender_name.lender":"33d7cded550583a193aba945cd1dfe46","lender_name.name":"627f9fcaa710f54d915d99dd36780ded","lender_name.created_at":"ef6c9d2ca3bfef7560691bf38c54e4f9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','899c84deb900d49e13bc3284e016db4db955cf28b5516d7f01440528028fe896');
INSERT INTO "chain_link" VALUES(356,'lender_name','352','stored','{"lender_name.id":"fe02d9e6bdc1ea1e31e4946692e69dd3","lender_name.lender":"2f7b5007c5df6ccf435b306aa4c72348","lender_name.name":"b3e90c435c7d7a9f3c4c4f513830aa85","lender_name.created_at":"947a084d2939c239599a78402173e719","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2b594ba0081cf90e4dab6cd2c7341d0e2bd67ca63f9b208602619edf1dd26b12');
INSERT INTO "chain_link" VALUES(357,'lender_name','353','stored','{"lender_name.id":"5fe177dc661b566c680fd16cfd1bf520","lender_name.lender":"ec822cfc80ff076820d184641dc66105","lender_name.name":"53c442572d01517142fd50e3b4031135","lender_name.created_at":"daa9086b8ab02829f139d252a310c2f0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d8d90296b5fd4abe17a5d84bbc1d905f101f1429c8872ece38fbac4a5e094cc5');
INSERT INTO "chain_link" VALUES(358,'lender_name','354','stored','{"lender_name.id":"e6a01439043b6e5fd10a0f34dbc9a90a","lender_name.lender":"2a8a904de3cd4bacd71d9e3e12a8d4e9","lender_name.name":"e436dcd8931542f8efd319783d2acf0f","lender_name.created_at":"dbfbcc7efeacf5bab670eda5d9bb7d01","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b1995e9eea17e441f92b502565a923dd0e56fd9a2f53fb0834d296320b619035');
INSERT INTO "chain_link" VALUES(359,'lender_name','355','stored','{"lender_name.id":"2d1059c0cae9804e09d130a287699294","lender_name.lender":"685bf8742fcb23edcd2a06d63daa1a09","lender_name.name":"dc2b8c5b1308721da049db735793b580","lender_name.created_at":"08af428b3f26249fe70267374b92a400","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a9f56c7a72b55ccd81172075284b7ec2aeff053b7fec7058e86198d40bf900f7');
INSERT INTO "chain_link" VALUES(360,'lender_name','356','stored','{"lender_name.id":"f208f99d76793c183258f4a672f12ab1","lender_name.lender":"c0a5fecb7c91726983803c85446408dd","lender_name.name":"a497613f65752e6168f9fc3a20ba8e2b","lender_name.created_at":"e6075e7e2db4c641cfecbe96186d3473","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fee198da438c6eb60faddc47cfbe8558ea6d47b3be06c6f18dbf4b4b997d757b');
INSERT INTO "chain_link" VALUES(361,'lender_name','357','stored','{"lender_name.id":"66644a224b22542e92ba04607e4f002a","lender_name.lender":"5db1e6feaf43839433a5836f92db7367","lender_name.name":"c7773374c926d7aed2d2e65b15ab31e6","lender_name.created_at":"fa9dbd8575a65e8577bae6a61ec47c87","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1ae86eef35c4ab8585bd294e3b8f2f42dfc701573a7e10ad997970f8a00c2ce2');
INSERT INTO "chain_link" VALUES(362,'lender_name','358','stored','{"lender_name.id":"78193439ad746f0518af68dd84f37dc0","lender_name.lender":"911d53534975725d43cf59d70b52f17f","lender_name.name":"d4dbbcbf550fe6487be01e9b74be5bde","lender_name.created_at":"156e814868fe8060a134840572b0b577","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e8ab59ca2b3eb6288283a0362633294faa9f11ea0d80d9df486e1efa916bd4ee');
INSERT INTO "chain_link" VALUES(363,'lender_name','359','stored','{"lender_name.id":"5774d6b43ef3d02c49eb8ad3e5a52259","lender_name.lender":"9d59fcad05ad1792f6cea90474a5acb0","lender_name.name":"1d6797dfffa2adab6c8d9393286b00a0","lender_name.created_at":"f8b468ab2f401bfc3ac79dd97cd688cd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','96e8bc5e2ae82440c9a9eb3ef02584da16bc01b30eaf6ea46a0c0aa308fe84ae');
INSERT INTO "chain_link" VALUES(364,'lender_name','360','stored','{"lender_name.id":"921a5a9bcaf3d84c0eb2a3ad73d9853d","lender_name.lender":"cc4f9356c3122e18b30da1f0bbeb5149","lender_name.name":"f4a94eef325d97f8e683dbb12c6e6da4","lender_name.created_at":"67b6773db231d727e989c45d2a267eec","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','dd0341a5f2eafc5a92c876fe59eb5597309c0781ab9c6873b244cfe1589144be');
INSERT INTO "chain_link" VALUES(365,'lender_name','361','stored','{"lender_name.id":"04babbbe75a88c38bb8e3af4097c7852","lender_name.lender":"3bbfe3b6c2a9d62eec375b4d00324795","lender_name.name":"ef6e0850da5df5f3733a933a3d907de1","lender_name.created_at":"7181c832af38725d48a0a131b6664c6e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','30189a5cd686543636455f7c76bd556bbb4a730f11c45d20623c871a38ca83fd');
INSERT INTO "chain_link" VALUES(366,'lender_name','362','stored','{"lender_name.id":"ea69b269acf73f923e755f28d38cf9d3","lender_name.lender":"37f8c48ba855a6e687ffee6677120a7d","lender_name.name":"d362126f79b95035cfb79889e767e92c","lender_name.created_at":"745f2693cade6e7fa2675c60322ca0bd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','dfdd35d588aef2171505c1d5dac55ea797cbb6470db5fe5798ce0e6496ea7bfb');
INSERT INTO "chain_link" VALUES(367,'lender_name','363','stored','{"lender_name.id":"0139766822724c9da9d3b353676649ab","lender_name.lender":"8b1ea408fca4969946bf5dcc74115d0a","lender_name.name":"54df7bc409af0961d4245af9cc467083","lender_name.created_at":"296b9b379205dda227a9cf6a2d7b1fd9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','979506dcfdc8be284cb14d304ef755c313f8fba7eedf0d447dbff97eb1f3a2d3');
INSERT INTO "chain_link" VALUES(368,'lender_name','364','stored','{"lender_name.id":"ed1d39dc4648eed147e912c9dfaf34a8","lender_name.lender":"2856727a34b090cc7e89bfa46a024cd8","lender_name.name":"26040fd128766e1fec1c2e8315a3a783","lender_name.created_at":"2770624b0166d4098179c7acfe9348e6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','054b12dc5a9c96de63b8c622fbd43d939eb5bc31083314bef2005766730e827e');
INSERT INTO "chain_link" VALUES(369,'lender_name','365','stored','{"lender_name.id":"b4ffe02bbd64be265ca8182af37ba82f","lender_name.lender":"fc32df5a3400049e538acd80879887e0","lender_name.name":"65d0bf9241968878b28da10577942f85","lender_name.created_at":"29e57cfedbcf318a60450282c772466b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d9be12d1206571913cf9104ef0117bd6f69c90e724af2362882e247727e37dbe');
INSERT INTO "chain_link" VALUES(370,'lender_name','366','stored','{"lender_name.id":"b495b5f3baf55dc76b89d779934ccdba","lender_name.lender":"0cf7888070168eaf3bff7e6438c28131","lender_name.name":"81f88417f9989d589a6116a5da1c09d8","lender_name.created_at":"661e324671634f033b104a1ad2fb3fb3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','07a8fb72ad6b9b0126868ffedf492755a057a210bdd0cb7b2182fdd9f8edf6dc');
INSERT INTO "chain_link" VALUES(371,'lender_name','367','stored','{"lender_name.id":"e8f8c066e9414b6b4ad3eb8da2881f41","lender_name.lender":"59f3947a9ba5efb9ed9c0c0e078032fa","lender_name.name":"2fb90a2fee2e0fa19495baad8dac20e9","lender_name.created_at":"27050df9f2a9bb9bac2088f690ecab36","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','bf80e760e6ce6e432be330130d1c74e1d22177869b9d4b1e120b5f4d088ca6de');
INSERT INTO "chain_link" VALUES(372,'lender_name','368','stored','{"lender_name.id":"4fde664d2a5934399a3b10a9a382c1f8","lender_name.lender":"a23e0f0515e6b1fed41f7d59693dd16a","lender_name.name":"f316097f49f6ac6bce026c411d00a4dc","lender_name.created_at":"faceb7f4812fb0338d18c78d5ef7c9f2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e20a8161320390095c852fa62a1752d3e61fe1796b87659a516e5a1d6e563592');
INSERT INTO "chain_link" VALUES(373,'lender_name','369','stored','{"lender_name.id":"addcab36246719cd0568a2ecfdc67548","lender_name.lender":"f1309bf1867039009a7710494f73896d","lender_name.name":"0db86282a60a8d118bbae183a7bd13e7","lender_name.created_at":"f39818c7c81ef030af1919ae3d5fcbcd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d33e0f6952aefcb3bc983ea488c520e9735e442c49d452f1731ad92b4b9f5c43');
INSERT INTO "chain_link" VALUES(374,'lender_name','370','stored','{"lender_name.id":"218cc50e134c5d346f30fc6d557a0332","lender_name.lender":"4667faa85ed3584d20cfe55a40e2f1cf","lender_name.name":"3aa6bf9c0d5bee50a6b3ad947cfa3b97","lender_name.created_at":"a40697ecf2d2485efeb068f53291f9c9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a84008667586f8d3b59abf65efa94a87dbc7383cf438e8ab1b6cb35bca142971');
INSERT INTO "chain_link" VALUES(375,'lender_name','371','stored','{"lender_name.id":"17e08f55e548c995ac81a87f1da1157e","lender_name.lender":"6423f9565f84898af4f7de95d14a1914","lender_name.name":"a607a0e85da37f91a4d4d7775e2ee21e","lender_name.created_at":"db772c60b9f2aadfd1a426319b0d3723","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','bcb35ff2377b08d468d39b46b70e0af219b55875ebb267f75ae8a8150fc45989');
INSERT INTO "chain_link" VALUES(376,'lender_name','372','stored','{"lender_name.id":"93743dc7ba901c5469f5268da4710970","lender_name.lender":"b4fe071675ac5a9bf71901e0421567fb","lender_name.name":"ebe44da729b02757af4322a8e456eb28","lender_name.created_at":"50479483a725d6d853dfb25706f2d8b7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c953e2662cb2554c4cd2bbac104ad0c9f6c0b221d533b20db0adb64aca7aad0a');
INSERT INTO "chain_link" VALUES(377,'lender_name','373','stored','{"lender_name.id":"fb99d0e7b5069d4e66b582d9da0721dd","lender_name.lender":"5aa2c809d82d73453321a298e1098b67","lender_name.name":"4d96794b855b3e3ac150d468971deddb","lender_name.created_at":"4ef495ddf4d7e9dadac9109dc94032a5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1cb1a5ce83b5a0f656d5344080f953e49914b555fc700d388a7f1a50b96226ea');
INSERT INTO "chain_link" VALUES(378,'lender_name','374','stored','{"lender_name.id":"7e94e1277a7c59d01d0ba535352f529d","lender_name.lender":"c6f3a6b8557d8c3306263cb14a0f74e8","lender_name.name":"f83c935a1ad807900fb4e19653b2bed1","lender_name.created_at":"b2181d0da373f5f008abcb1a08e013e3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','53ec4a2ae8d39ca95639a5a0fc0c726607a35cf74cb44f86e5a6a642a390d1de');
INSERT INTO "chain_link" VALUES(379,'lender_name','375','stored','{"lender_name.id":"ba9aee356b0ee01031b3af718012a11d","lender_name.lender":"68bee8dde7a1a172885c1f1ecc3620d6","lender_name.name":"7127259977e6f1a658853a4b196b56ed","lender_name.created_at":"7311f21e74abe998ba62126d8dc42f21","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5188a64458307512845c2aa6f4d17cf6a65cc211e3f62472386e43c18b3cf8b3');
INSERT INTO "chain_link" VALUES(380,'lender_name','376','stored','{"lender_name.id":"37ce5969ac0554d87a29df8d896866a9","lender_name.lender":"24d458868d4569bf0671487dabb0fea0","lender_name.name":"df114e8ae5a30c8084039ce9af002ded","lender_name.created_at":"10f28a3b8c80e6953d38bf3ed1418a64","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2fa8dc81643b687599c4cec97aa9747f45cd0d4497e37542d65a1109914ab419');
INSERT INTO "chain_link" VALUES(381,'lender_name','377','stored','{"lender_name.id":"95bf28c10e2ac49028599228b8e3a7ea","lender_name.lender":"9eee6794eee0510a311b71053d9cd99f","lender_name.name":"ce4333b745a0b201d4a32ab3a498eff6","lender_name.created_at":"f0501217ac5ad2d8323fab318959a275","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','328627f1bbdfe32997df0d198f04dfd23e3eca81fb47a772908756ab77712c9f');
INSERT INTO "chain_link" VALUES(382,'lender_name','378','stored','{"lender_name.id":"aa4f6273907e5d0fd90b1d4e3818afe9","lender_name.lender":"51d5b6dfa7fdafb10ace2d416ca77135","lender_name.name":"4b325628cbf2fbf3ca00f0bdcfd63084","lender_name.created_at":"7dd9e5fe3ed89d608263d4bc5a14ff6a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','092bd0ced57cc153e0dd40a5671ee7b668b0f0b156dffe86a21948889e3b90a6');
INSERT INTO "chain_link" VALUES(383,'lender_name','379','stored','{"lender_name.id":"c55b14b6265db256a6b8550e60b1f120","lender_name.lender":"3203e459e514598f93988d333ecbc86f","lender_name.name":"81fbca72445a7f21ae92ca81e9c2f1cb","lender_name.created_at":"26959eaf8249424b8b0265c6db6163e2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9451bc4f878c071696cb8c9690e7f5a0daf1c94cdcc19caafc2eb7efa51cea65');
INSERT INTO "chain_link" VALUES(384,'lender_name','380','stored','{"lender_name.id":"f488bca4fd414f4119b04e11f3917458","lender_name.lender":"05cf1713a03fcae5eac7fe3554c46560","lender_name.name":"f006d5cb8440b6b1eab9051f4c74c845","lender_name.created_at":"41f8611de9031bdcc594bb5c9d51408c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','71fa11ba03e0b5a5211ab7bd15d3c0d24bce4cd4efd846d85ee64a636b5372ec');
INSERT INTO "chain_link" VALUES(385,'lender_name','381','stored','{"lender_name.id":"4fe55783089523371bfcd09ac21311be","lender_name.lender":"95d86f100475b2be65b31d88242964dd","lender_name.name":"fce6d64b199e60cbdba9a613407d4088","lender_name.created_at":"69845978c60b8e5f697ead61abfcdd60","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','41f118acc4c547db2c5a5cb82b822451ec8dcaca210d4ee0bcd78a2f4d206038');
INSERT INTO "chain_link" VALUES(386,'lender_name','382','stored','{"lender_name.id":"5b377affcdbfe5588822284a5adcc598","lender_name.lender":"d2c0a34c8a44bb66963918b277753d60","lender_name.name":"e31e12eb758f24385b6209eaec00c103","lender_name.created_at":"5885a8ddfaa06514bf6d35293b0ed65d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c9e5e3b2640d083d7bfbd756c68f07fefbe6972bf78f153dcbc3103498b19ad9');
INSERT INTO "chain_link" VALUES(387,'lender_name','383','stored','{"lender_name.id":"ddedbe478a7d1f5a7a59a5e892903b18","lender_name.lender":"dd5bc452b02ae93782f2e43b020e3f25","lender_name.name":"f75fef4b2702b42f9d56dd2f7b4c83d3","lender_name.created_at":"6ea0cd66e51b9bb4a4a6463e9bf58d0c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4c53bcf7ce0440de268e2b32f32640dd95d610a8e5c5a5c7a7354e7c5c78fa32');
INSERT INTO "chain_link" VALUES(388,'lender_name','384','stored','{"lender_name.id":"25a193ea844c0ee27fabbf2ae4512ac6","lender_name.lender":"3cd0277908d372b7789ec322f12a69fd","lender_name.name":"44fbdd726f7f8c59ac0a39c38de2a719","lender_name.created_at":"4b7005209307628ac78bacc31e535c3b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6b89b553fe5bc65ede9b43c68790eb205a1618182d852e2e713162e45b61f6d3');
INSERT INTO "chain_link" VALUES(389,'lender_name','385','stored','{"lender_name.id":"a64ab97a248cc6512ade7c4b3e626120","lender_name.lender":"aedad198e53ef0ff1b3089d3c5dc6573","lender_name.name":"c77f34997da6445f92e043341c4bed7d","lender_name.created_at":"ff8d02248f1df4872c2b3ccd783d1bb4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1c14cd85321ea64c5cb9f9f9e8250734429d93fbcabc01a51e558eaa2d161f35');
INSERT INTO "chain_link" VALUES(390,'lender_name','386','stored','{"lender_name.id":"d68cf305781b970c547d13562f354e62","lender_name.lender":"18b58fc96946f2c4418cb90c2d212ffa","lender_name.name":"1537e66b402df320e279f514e2388726","lender_name.created_at":"9ccafe2eb277c3b5818fb75ff608aadb","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','72dcd52701c351d54f91b04bccdfd5bfe10b8f95b0fe7b0223950701f9e81675');
INSERT INTO "chain_link" VALUES(391,'lender_name','387','stored','{"lender_name.id":"99c48f07cee3e853da36402aa66bbfc7","lender_name.lender":"a4dd7e5d8da50c3cc361b01ac9df0eb2","lender_name.name":"bd01c8203290aa4d687afdbc38dd12b2","lender_name.created_at":"e0d52e9df3233ec4f6a2df7e1a352277","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2091037cff48e416ea82a94dfabafcc95e52faf0736caebadfa972e3fcfc452d');
INSERT INTO "chain_link" VALUES(392,'lender_name','388','stored','{"lender_name.id":"9c24ae6f61612679d6f91d2cec9c43bd","lender_name.lender":"25a5398139dd74afcefe5b7a3c4a1e33","lender_name.name":"bed31b99afec87064d6f0ab7023499e9","lender_name.created_at":"49331f801352ce9568d9a84063c0623a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2e2838dc4892d940224b3a1f4b433f3e6f9869233ec0bc444028a9058e915c3d');
INSERT INTO "chain_link" VALUES(393,'lender_name','389','stored','{"lender_name.id":"588bd9544cef697adb14a709843fbf6f","lender_name.lender":"348c550e117b05531a1fca1b8d233338","lender_name.name":"487e49f41106a17e259b112473c7d8c8","lender_name.created_at":"2b588525c76d2057da215d0aee0f5375","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0557dc7edc040caddc2a0373367083a1f0f905a616c9e6b88323dc895e944c11');
INSERT INTO "chain_link" VALUES(394,'lender_name','390','stored','{"lender_name.id":"31e072d5becc5d000d93b340f9acfbfe","lender_name.lender":"cf2d3dce8a375e098032102b63aad6f5","lender_name.name":"03feab6912425ccddb019df588c24417","lender_name.created_at":"1a4ead1b1524a5869dd328d8dd3d6271","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','23e9e48edac6608c0e3eb9383e0222e07418f5ead876b9f1c6f299d9a1ca6fb0');
INSERT INTO "chain_link" VALUES(395,'lender_name','391','stored','{"lender_name.id":"1a822841ad9a52e02faff523c231846f","lender_name.lender":"eee6da1c89116805c0a20e71cc6a0792","lender_name.name":"6a47be5a82f09277de9e733e0fca9c75","lender_name.created_at":"26dad765f0494bdef5854e0eaa70f639","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','400b79cd52106448b106e0ff0a1a50d7885c9096c52523a857421ab52e89d9dd');
INSERT INTO "chain_link" VALUES(396,'lender_name','392','stored','{"lender_name.id":"5bd3e3ce1079010ab0aa0591fc229768","lender_name.lender":"98974a884e5e6b9761ece6837eb13786","lender_name.name":"fc702999a00466a0ade9d6ba805d7b61","lender_name.created_at":"a41fe8d83ba2b337435226b5ca4713bc","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','947c793594e93f11ce43af3151aa7c9b3209a3fb86de03226b7e90e21e035ff0');
INSERT INTO "chain_link" VALUES(397,'lender_name','393','stored','{"lender_name.id":"8721a7ad09e5905530e748459ae069b8","lender_name.lender":"36281ec502d54f7401dc3566bae8a2db","lender_name.name":"db09973be3c670643a011d9c9214dac3","lender_name.created_at":"9913ee3e80301461ac4587b79dcce29f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','51f517409a0e7fe8622f6cf6ea6fed41d39dc7fcf848cd02aac9eb01cf139436');
INSERT INTO "chain_link" VALUES(398,'lender_name','394','stored','{"lender_name.id":"3af6c5fe1c56277972f3f20f7048bb8f","lender_name.lender":"db23a2857f9593fe05cfed44bca6f597","lender_name.name":"bd3cad5e1bc62b97e37dab1063867c88","lender_name.created_at":"1df31ff7a826982b6889890c46ebc06f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1c696cbb31993e5059dbc993f137ca836661f22d075b7ce6147dfd9f7969e887');
INSERT INTO "chain_link" VALUES(399,'lender_name','395','stored','{"lender_name.id":"31296ff2dc410b4f296b4dab0f5f974e","lender_name.lender":"8111e7a3f633719f6e3e8522cfb60565","lender_name.name":"0d9bf898d17032f67048c9cd6c6cd66a","lender_name.created_at":"e736fd471f9fd62b9ce7d3cc44cdddb9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c3e21de96fac5257609ef3601833ebfa772d864162fd5f94eef17639c03aa1de');
INSERT INTO "chain_link" VALUES(400,'lender_name','396','stored','{"lender_name.id":"c5ca45c278ce8a1e6d3bc42c37f2ac70","lender_name.lender":"f8da27ac726f055a2c7a6242a4239911","lender_name.name":"3c0f1ede8a2f6a2f444d6babfdb31bd1","lender_name.created_at":"ca26e0f235fb0d136add8d45a3033bac","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ada4e937349c6a328cda9b90dc23f499fe111f0d65165fe1a3d200a2c54f42ca');
INSERT INTO "chain_link" VALUES(401,'lender_name','397','stored','{"lender_name.id":"e4ea4de8b6b234dc11161e2994293be9","lender_name.lender":"a3e2a45f6e654413f5b199c850a4522a","lender_name.name":"ec8c56b7e8a7b876c58f800254d3a150","lender_name.created_at":"f9901a9d6536a99d1e09a5331fbbb9de","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','34f302851cfe7c015cb7182dc4df7e99f71e9a3a6d20d9e1d568063d3ca6b440');
INSERT INTO "chain_link" VALUES(402,'lender_name','398','stored','{"lender_name.id":"ca43e5898db3df479511506e68fd306e","lender_name.lender":"51512edbf0ca187ff911fc6464e86535","lender_name.name":"1238f7791caa5c603e6d6d99bb5a42e8","lender_name.created_at":"3146efde8e02c522d8e448105c6a868b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','50ffa04f90bfb93d8ba26922cf96484a057aa5a92ecb141f86c5225b585de617');
INSERT INTO "chain_link" VALUES(403,'lender_name','399','stored','{"lender_name.id":"ce1b2d54d6160a363cd4c213050d735d","lender_name.lender":"946e44230077ed6e01cc69930dce4a4b","lender_name.name":"6a8f8251fff69175687efe07ecd446b8","lender_name.created_at":"660777d3fde26b314adaf956c0a8e776","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c4faf613f574157fbaa38867e348f9f27e5784f2167b83656309343bade27bb9');
INSERT INTO "chain_link" VALUES(404,'lender_name','400','stored','{"lender_name.id":"e8b9f345f7a25b45d04c1991acd03a43","lender_name.lender":"96d06edba325cc82fa353798c7af64e0","lender_name.name":"5630e102d2da24e08a462e56067101c5","lender_name.created_at":"6c7de0e7d04dcdc2fd1d990414a93de1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','45e659f519cfdf5fbd011dbe1071ad9263bbb630832d5fad95fd4ab250b097d9');
INSERT INTO "chain_link" VALUES(405,'lender_name','401','stored','{"lender_name.id":"9fa51febbaeb13f7a8f3403c0410c791","lender_name.lender":"2ad34692122cc631ee562e15f5c1886f","lender_name.name":"fcc17fcace5391af5a4a0a3debd998e9","lender_name.created_at":"4e5c48f991ad75ae45b3b0463c1a6634","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0a1e988da8c3607a988275acac50b066ca898c74fbb6b83623811cb6c5db2c1e');
INSERT INTO "chain_link" VALUES(406,'lender_name','402','stored','{"lender_name.id":"99833c88a73da336af2b6c15cc4fe1ff","lender_name.lender":"1d96ee294a0c626e9bb66261bcd49a51","lender_name.name":"2887eea0a942b2a9e5b287fa9b834ddc","lender_name.created_at":"bdddc47d4b2f4607f2d33ee8fedefacd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9d73ef7f5571a3e6b1957201b1e580fa064d4f2feaca29e10b86420d2e030ffa');
INSERT INTO "chain_link" VALUES(407,'lender_name','403','stored','{"lender_name.id":"81cb75afe4dbdf3283e91a9ae59d7e22","lender_name.lender":"98e7a64cc74d2f37cce30f06b66333c1","lender_name.name":"5e11450db04f30f25a4e201bd4130b7f","lender_name.created_at":"f5420ceeac3af51143720f707159cde7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f3e0391e144e58e4b88a512ed42a0d916c8571f7a92664d15b94bca84e576fe9');
INSERT INTO "chain_link" VALUES(408,'lender_name','404','stored','{"lender_name.id":"9f6645418afb4d6483db5d9dece2e3a1","lender_name.lender":"168575b401b9c125c8aca8ff51d51134","lender_name.name":"a526236b4a42b82df190dd501f267cd0","lender_name.created_at":"4af0c7286fd0cb3077e7cc7228d95e2c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','86a617cda374f007578aeb48549c8445a626cd0e3d681d3ab4e88cffc0181b7b');
INSERT INTO "chain_link" VALUES(409,'lender_name','405','stored','{"lender_name.id":"a002f5b0afc9f604b0f6e8439cb9a1ea","lender_name.lender":"6ebe975ec0b303e947391d7b7d9bf2ce","lender_name.name":"1a2b1ff2f5b03b2392ef4d39db69c22c","lender_name.created_at":"f6a9134f6a07c636da00f9b271001ecd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','238dc87fa7c0e8d203eeb934cf7f9920e7fe1b14daf5a48350ec8fdbcbae09b3');
INSERT INTO "chain_link" VALUES(410,'lender_name','406','stored','{"lender_name.id":"4d21137bcccc1d99184d939566e5f9f5","lender_name.lender":"742e045ac3e99aeb854b200f3e14c7f0","lender_name.name":"5ed3a658b5ad50b1e99ecaf2d93c52bf","lender_name.created_at":"ff51f6b5b57e51507ac270e70961d7a7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','53943c121d5c5d23cbcfb686a34bb7201cc951590945849c4f8b0c0dd97197f3');
INSERT INTO "chain_link" VALUES(411,'lender_name','407','stored','{"lender_name.id":"9cca27961ffd96fbeb36ea55448df993","lender_name.lender":"5c694212d902f4b93d07407723fb946e","lender_name.name":"7cdfcf2a7ca7508b2c862870c20e1b77","lender_name.created_at":"7b95d2a9511e13b77d50e6f4127e4285","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6d3a5fb7be21e10abe0ecbd1c4e5fef83397f9e96f6519e929139fe1b382ca16');
INSERT INTO "chain_link" VALUES(412,'lender_name','408','stored','{"lender_name.id":"04f200f1e2407fd6d986dfa2027e8fe3","lender_name.lender":"d9d8db62cc66ca58ca48e6397d97b949","lender_name.name":"d4eabbbf84265f135f16d97ca2b03dd3","lender_name.created_at":"06c568d249b38479b495455ccc98427c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0d814a14f83f5db0372ca7060afe13cf64c3c39d532d00783da447e15c8b1d75');
INSERT INTO "chain_link" VALUES(413,'lender_name','409','stored','{"lender_name.id":"730950c0215a2f4126bae71b22eae852","lender_name.lender":"5b300ab8d15a520949255b38e21dc40f","lender_name.name":"61c18ce7e54deba149311662cc6db022","lender_name.created_at":"9ff21792972ba8d1220188e26e86ed81","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b39a6ae7bca7db016a7d6c82db35b349eb01d0360d2ad925d15913f49e8f5e94');
INSERT INTO "chain_link" VALUES(414,'lender_name','410','stored','{"lender_name.id":"628a546099b51a7bf90593d9a9a64cd7","lender_name.lender":"709e59f86136e3a208aa52534bb0baae","lender_name.name":"f481cbd98d6261056cd6a499af1f164e","lender_name.created_at":"0e67aafd4c62b579a5705a6d03e67c7d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','113bdfc6a23412014f44cdf6beb4c63c0e67fa78b243a8f47b031c6e50ff8e7b');
INSERT INTO "chain_link" VALUES(415,'lender_name','411','stored','{"lender_name.id":"3bd76d9e11e46c245c6420b1c1ad67bc","lender_name.lender":"01d49d11cd0c94edf3fa275a81f42920","lender_name.name":"ccf11c2d9fd80cdd6b4eba395cbdf767","lender_name.created_at":"238156a02bd0555b66e5d7fe3810fb51","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5ed5e0db60206d09567cecc8d0edcf27438f71bc7adeebe7a4a7e917d320e4f0');
INSERT INTO "chain_link" VALUES(416,'lender_name','412','stored','{"lender_name.id":"84b094214f37a0a4f7fc7108b95ecdab","lender_name.lender":"10b665669278bda4ad4fd6fae8e2b365","lender_name.name":"8385df73f6078f6c5a87ff079641da66","lender_name.created_at":"c16abfdbd0db2810c515877c1ab0cc87","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f5a39bb1290cb0979ba32ea3acb6302c4d80e8aa2c526433d4b2e56510a5f8b4');
INSERT INTO "chain_link" VALUES(417,'lender_name','413','stored','{"lender_name.id":"0c166b56923c9d438335d9199c1adc00","lender_name.lender":"90105dc3d5e5de908a0c38b71888e750","lender_name.name":"49c4c51ed1f17e4d9ae029c5e9b4ebd7","lender_name.created_at":"a6892c2b0cc2a2d6acb97f85127f6239","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6018d647884c5de49a26d12dd34b258aea75d37826bb9e9410269c1c3ba02d39');
INSERT INTO "chain_link" VALUES(418,'lender_name','414','stored','{"lender_name.id":"95c44f969b5afe43d4a08e14845ea9c0","lender_name.lender":"c33227ad620d29bf96f5b73478d8c22a","lender_name.name":"75ae9d2af01f18c8837a58b8cd064256","lender_name.created_at":"1ed7e24238cf1e2f13c6304b9bbfe7e3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1a27e122194dd30a448ab1b983247176d6e2364b10ae6b5c006717dbdbe85f19');
INSERT INTO "chain_link" VALUES(419,'lender_name','415','stored','{"lender_name.id":"ada1b3f558ee9cdc6c6da9a1e9623351","lender_name.lender":"4011bf6f924fa48581aad99a3558cc3c","lender_name.name":"7768fdc64dd79dc71f4b1cfd5f4e799b","lender_name.created_at":"460b1c379bdde2c0e16862178a4f8065","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','88c2d05aff0461b849b1c54bfc5ecdfae94e042b9ff6f15ac465ceeaf8a3d310');
INSERT INTO "chain_link" VALUES(420,'lender_name','416','stored','{"lender_name.id":"b5198caae2bbfa3baea255425a35f48d","lender_name.lender":"a87da2077a51d549c08b508e8fadee98","lender_name.name":"4d9bc2828aae386453d33881f7249b55","lender_name.created_at":"2692709a40a8748744963772c5d319af","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','970c65c5773218fcca9ed77a59a7c7cf085434bf8a4ebe5651b616dff134087e');
INSERT INTO "chain_link" VALUES(421,'lender_name','417','stored','{"lender_name.id":"8ccd89091bd6cab258e1d4983b9f836a","lender_name.lender":"7e002b2e55f4ed4ccf5d3f68e235e1d7","lender_name.name":"f367099577f15c0cc4e0646bf6b7d770","lender_name.created_at":"7f99a2bc3a66332d6f7cf428ac038cc1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b900cb5bf369a406dcff304fd1bb187cbc7bc5ec62954a3162cb76c997bfb8c3');
INSERT INTO "chain_link" VALUES(422,'lender_name','418','stored','{"lender_name.id":"ef307878bac7b76452a7fa140a809393","lender_name.lender":"e61baf4cf75cd07ff53473c5efa4e303","lender_name.name":"29529778d02f35dc826affbffd7569de","lender_name.created_at":"50e8683dcc9df5019d011d8c125cce8f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fbf83690fb967a1fef9faa4c3f303828889d474482284a93fbb633c0ea686954');
INSERT INTO "chain_link" VALUES(423,'lender_name','419','stored','{"lender_name.id":"b29fcf84cb7d6c23cf6388fd2bbeb748","lender_name.lender":"18adce24475e1afe4b99018d294aa838","lender_name.name":"6d02c906e7271ba33645d7ba6907ee83","lender_name.created_at":"ad1ea5d9ef178a2f0a24cecc74350c43","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cda3ad8a393a3cbb9ff4d29ea4b7f3ecf3f5307109473556545229b1560e62b1');
INSERT INTO "chain_link" VALUES(424,'lender_name','420','stored','{"lender_name.id":"a23c8127675543347eeec25ab82a828a","lender_name.lender":"b589e3e31ef397685230f0fee4d54427","lender_name.name":"91372f7835a28c81b5afefac98a70f39","lender_name.created_at":"af12d0419aa164473b588fb92e1f1ed2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','891e0751b81b6d7fb627c5884fbc9265e82a7e48fdbfa9c7ca02cb1f8f7be53e');
INSERT INTO "chain_link" VALUES(425,'lender_name','421','stored','{"lender_name.id":"7c79845a6ceee07aa0976b7d02e1771b","lender_name.lender":"14aeb055a48de047938d50e7011a6902","lender_name.name":"d11039d71ad6d45088faedd8e6b479a0","lender_name.created_at":"493a4136f715aad8788297f30256d38d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a47f403bfe1b292e6e5ea5164d9fcb3c854fd801a927472d1eda47c9276a3490');
INSERT INTO "chain_link" VALUES(426,'lender_name','422','stored','{"lender_name.id":"d11caadc73d8719b2959b305294c915b","lender_name.lender":"a387c463c0d316943513617d79d2adba","lender_name.name":"e37e6f2f7431312b36949ed8ab3c4114","lender_name.created_at":"a19aa7f0bb0541cb0538cc710b92bd06","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8da3af5f54f694822725d9e72166f918d4849876a789fa788007f83bb14d450f');
INSERT INTO "chain_link" VALUES(427,'lender_name','423','stored','{"lender_name.id":"c192b24531f2cacd81a1557f8a48c8d1","lender_name.lender":"a53259e7ccfa22a790102aa0068ae208","lender_name.name":"ca1be859a221c337c3f03fe0df203ae4","lender_name.created_at":"118d297cf99dfef27199d2a188eacf06","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5717ff04c200f6e0c39df4f350bd5e4464dd7f82fa1edf6262f3dbc9f50f10e0');
INSERT INTO "chain_link" VALUES(428,'lender_name','424','stored','{"lender_name.id":"0c3ca502b1f19b18aa1ee4334f1974b2","lender_name.lender":"cbe100f949762e0d4cb8fa6761a2b53e","lender_name.name":"db7e9bca21cda4e66a160ebb8850094b","lender_name.created_at":"8b49c9a56156dc2518f4053a20dc0dce","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','113d1588f6daeef2d82f9ffbc8f77fecaef4eaa6d832092253ab629306bb97d7');
INSERT INTO "chain_link" VALUES(429,'lender_name','425','stored','{"lender_name.id":"1a7362c8c18bc78a4b20952fc7593a56","lender_name.lender":"302d55ac58e497d4a1b470d9d38acb98","lender_name.name":"63f353dc887bae1a8753ddfc3ad25da7","lender_name.created_at":"d9ac6993224cffc56a59637ae97eedb5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0ce3e2bda7d321a0e4019f867806960cbccfe3a32ac9c399ee91ebb508529aef');
INSERT INTO "chain_link" VALUES(430,'lender_name','426','stored','{"lender_name.id":"23a4f6ee909897142105a6577ac39ff8","lender_name.lender":"2734171e454a8c6b0023b6a3dc1567b8","lender_name.name":"128951aff7d35015b6a8508385b7bd3b","lender_name.created_at":"2ab7375cb1645231339522c2c0eb3033","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1c20dc52700968a4a28521b4767b954f18d98db36cc530d543e5f79e331973c2');
INSERT INTO "chain_link" VALUES(431,'lender_name','427','stored','{"lender_name.id":"76be46b95da6490c98bf939c1316ff42","lender_name.lender":"99de70bc7396cf78ad27b63da0095686","lender_name.name":"3fe38694fedef07690b1f022a0a0cbfb","lender_name.created_at":"767a0cc1f3d03ceff266e2291ff9f765","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','24c8cab65412d67c808dd34bd45a248462d968b1f4968f6edba0dd8732a1a8bd');
INSERT INTO "chain_link" VALUES(432,'lender_name','428','stored','{"lender_name.id":"ed135ef7f995631a6cc523d2b245e8f4","lender_name.lender":"c12a993df97c92686ffd4bb701f5f377","lender_name.name":"0caf3166086e1ed83620b6bcbcec7ca8","lender_name.created_at":"de5daa9efa93c83f503814fa681c638d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b0ca5c6213cc2594bbd61fe56ccee1f58d41a47be1d47fc1aafb2fa16b760f56');
INSERT INTO "chain_link" VALUES(433,'lender_name','429','stored','{"lender_name.id":"a4deae50c122c303613433ccacec1be9","lender_name.lender":"f1f29c81be1bce2bf8342b04afddbc72","lender_name.name":"d6bfc4f4e4550c99a34c65212b7ae0d7","lender_name.created_at":"cd5f46dc3411465e2749bb249b59903f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','85b0a0db0522f512b3fe71eb2e44c826945d8bb8ec2e41ac73e494d8edd7b20d');
INSERT INTO "chain_link" VALUES(434,'lender_name','430','stored','{"lender_name.id":"e5a4c32775de3b7c9ee63255c130ef3b","lender_name.lender":"229f24e32eaf72209be00524a7c94597","lender_name.name":"39998e417adb3542005d938e0b49c757","lender_name.created_at":"85a765e4db0655fbb9aa60d2ea49da09","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d09cdebe097f8828d39733c5914faa9d5bb0a072d8194eb7a5372f7f2e0174ee');
INSERT INTO "chain_link" VALUES(435,'lender_name','431','stored','{"lender_name.id":"3c0a87fd761ac8f8fac7418c73ad5a42","lender_name.lender":"7ed790d57f41ee92e1d40b1b1eb634b3","lender_name.name":"e2e884eac22d5e32827f051dd10ba7ca","lender_name.created_at":"6a3877ef0628f6e10d207c381041b7ca","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','41aa123144da452d7bac7e9d5437e8d19268e4dbc041fdc1fed99a10e3cfde8a');
INSERT INTO "chain_link" VALUES(436,'lender_name','432','stored','{"lender_name.id":"0c2def4fac4f9c8e7db1935bc67db2f4","lender_name.lender":"03c14a3e98dfadc314c066b3a8f1cbaf","lender_name.name":"629c023636669438c61c4c9b882855b1","lender_name.created_at":"9a2265116c14239ab798a27f954d8466","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0b7e324df0016d58b7091305fab96930d5fffa924cfcd6db9dc654bcacfe95d0');
INSERT INTO "chain_link" VALUES(437,'lender_name','433','stored','{"lender_name.id":"d3d30f0792e260a61fcb7286673c039a","lender_name.lender":"f992aff76a0a40488a93ce25f7ead6f8","lender_name.name":"ecbbf6efec166d66769d1291371de1a8","lender_name.created_at":"6579adad064579940bfcae75c20d7810","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','113c7b41282cf1d5f6e92452a75cb745f1ee1d0901027bb51786b670bd612d39');
INSERT INTO "chain_link" VALUES(438,'lender_name','434','stored','{"lender_name.id":"7411f78c45a462cdc72330cf5a76b4d9","lender_name.lender":"a5265be93b13f5b15f66c6e79da3c06e","lender_name.name":"3b4264dbb72dfa536dffb054f8d96a0d","lender_name.created_at":"96d8215d21ae3afa5b8a7334a43847d1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0c10a6141a7e44f94c451f5739395ee5df3eaace846e065b3bc5b022a83599e7');
INSERT INTO "chain_link" VALUES(439,'lender_name','435','stored','{"lender_name.id":"7f713fc8be1d893ae3d22345a9cd96d4","lender_name.lender":"1b096f20db5115d7a65cc62044200611","lender_name.name":"5eebb1810b1834b023f9fa416c95335f","lender_name.created_at":"f627a9b6fe2e9e00f8960c89ea2a9129","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e0cbf9e7976c5616c279fb947c456f024efe1451a06f0cf42f1f1f74a3817bd4');
INSERT INTO "chain_link" VALUES(440,'lender_name','436','stored','{"lender_name.id":"71895daec3d4245977b3f43981b0cf08","lender_name.lender":"6e1d49267c1fefaa58ef90931f4583fb","lender_name.name":"8565676f2b5bc02b4e4cf991ae7fd0f8","lender_name.created_at":"fce285a241325f920fee231095697018","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','30e86dc976900fdb21b33669dad99d5424595bc2152a6fa13464a8d8a41d0ac3');
INSERT INTO "chain_link" VALUES(441,'lender_name','437','stored','{"lender_name.id":"221406fd6c7a9de93cc1311f09ad9cfe","lender_name.lender":"e186e11632283c0eb5c44ff7a1d7e5ff","lender_name.name":"462eaf738babbc0bc17f216d3cd470ff","lender_name.created_at":"e5a837a8b59cff3771fc40623d4b320e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','37f04f7bd2230a97d53608e8446c1b78afca782774f696b9fc086ae2aa238266');
INSERT INTO "chain_link" VALUES(442,'lender_name','438','stored','{"lender_name.id":"faf1ac8997c2e3a8e7e7f072993e3c8b","lender_name.lender":"0a08b9d893759ef7e3f63fc18c6e8d2a","lender_name.name":"5074b4bdc2532196afc9f39392e44959","lender_name.created_at":"f8bac0542bc282cc5a6ca92ca642dffd","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2bd332533a55b141da15c634c7e6596bb81aa685f9dcae773535f16d61153460');
INSERT INTO "chain_link" VALUES(443,'lender_name','439','stored','{"lender_name.id":"faafaa12171fa64cfada03add6d122b2","lender_name.lender":"e8ee98e337554fc1530d466f82f717fb","lender_name.name":"dc3b2603148051e359d83930fee826a1","lender_name.created_at":"5f6bbf200f300508e4cd416b594a6e25","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cab5c739118c74a42c205d8b466cf46c26353bbf472159c327b8268d4aedd268');
INSERT INTO "chain_link" VALUES(444,'lender_name','440','stored','{"lender_name.id":"bbff1938a0862005fed8783488d9874a","lender_name.lender":"d8335270ae5470b4c23a157a30f4fe20","lender_name.name":"6cd2f8fcfcdb42ab5c186feb834f31d8","lender_name.created_at":"8e1d80e92746c498ac974694e5f80ba1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3c9d02fd70a3d5eede8c0c26127f1f500c44855b7ae81a1d2896b0bd111bcad4');
INSERT INTO "chain_link" VALUES(445,'lender_name','441','stored','{"lender_name.id":"3ac7a5effe91f6fa5c7fa315478eef35","lender_name.lender":"c8a1c4e335e4eb77568508122265ed3a","lender_name.name":"f086e9b6e31ed8cf7e80d1228567d2bd","lender_name.created_at":"4c998560164f021b24a59c0313324072","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','abcd8c1d930b99556f7d7f370a0c269418601d417b068fe1f3062fba9af49685');
INSERT INTO "chain_link" VALUES(446,'lender_name','442','stored','{"lender_name.id":"4bc302c8d7d2d369a40672551e05ace6","lender_name.lender":"376ca9205eda689369246d851d29e382","lender_name.name":"b49150ed20c2f6e507a8aaab12d9438e","lender_name.created_at":"e56638481d93faed0ab8efc42cd0a094","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ad2585d6c7f004d4538b6ff4d31619beaf4f46d735e59c442c7b470b659ebb1c');
INSERT INTO "chain_link" VALUES(447,'lender_name','443','stored','{"lender_name.id":"75e634cf468cc5aff711c3b5dafbaa89","lender_name.lender":"0542fbb9447cfbe7b51c31a51bd3d7e1","lender_name.name":"631398b25733861a5dad455e18213a27","lender_name.created_at":"b8636a86453415d9fdf006fe9f7ae6f7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c9552ca1feb908716fb2c043f9cc7e669d5a7c536b358b04ec82dba554bd619b');
INSERT INTO "chain_link" VALUES(448,'lender_name','444','stored','{"lender_name.id":"c49fdd72c9995ef1c766df577d2d4ac1","lender_name.lender":"b8fe3594645cc11848992fe429a129cb","lender_name.name":"aa80518fe94c13ca35ea54c8fe81ad09","lender_name.created_at":"98438870db6807da35ee5b4859e1a4de","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','85e0fc0372bcfaea4a770a13a68d8139e20e62cf161606e9e4b2a0b95053d721');
INSERT INTO "chain_link" VALUES(449,'lender_name','445','stored','{"lender_name.id":"706d3b4710443c482bebaa8fa7ad475d","lender_name.lender":"86c1f0ae23a51d3e64747000729ad900","lender_name.name":"5a3c9e09c2d3f7466793802f7572f366","lender_name.created_at":"3cdb203e4ffc26043bb6e0916d51e682","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e3ac71b7c1d5c3e57fcd60e1e7689a506ba501af3a72248d21a7b8302fecfd02');
INSERT INTO "chain_link" VALUES(450,'lender_name','446','stored','{"lender_name.id":"b580cfb95b1c58607c76b34cb22d0bd4","lender_name.lender":"0e5825f83a181f942119c131990fac42","lender_name.name":"8fca4bbba4dd4a93df7dde112d174b44","lender_name.created_at":"513bf8ae363f421ba9cbf15492392dfb","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','693773b7589ace7b24e67140c3adc3f8bbee23b6a1a3e0582a8d7ec4975204e0');
INSERT INTO "chain_link" VALUES(451,'lender_name','447','stored','{"lender_name.id":"e8298a30469a981dbfd0da1088fc92e3","lender_name.lender":"a740da34fc3988e84e3a2e1ffd2814c2","lender_name.name":"2387a14af4c3a1f7546d4c35aa57e892","lender_name.created_at":"d7629fd11093c478b5ed9779089bfc52","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1f760ff9b97fd7a398c50b3be84f8cb88c16e0165e8fa6d2278b0e47d721a85c');
INSERT INTO "chain_link" VALUES(452,'lender_name','448','stored','{"lender_name.id":"7a1911e09cacdf0ea1b0a7e4a5719808","lender_name.lender":"46b1d35e8b925c7bcd8e88c7df63a4c2","lender_name.name":"6a425688fbe8eabf69086768033edfba","lender_name.created_at":"cc9f3008bb73e65d23a100fd29666296","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','710b2df24894ebd7842c5829527c0f159b343d0d8ac824857c0cbdf164af573c');
INSERT INTO "chain_link" VALUES(453,'lender_name','449','stored','{"lender_name.id":"4b946dc420b8828992f6d08ad9f93aaa","lender_name.lender":"6b998fad1ff4229f30cbef6a2edbe2b3","lender_name.name":"bf41b0f9d0a96eef2fc3711f18239446","lender_name.created_at":"572a97134a287b2989b9b6cc62298ce2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8a7fe882ba0b24d6fd2e3596aa1067aa463f779020767dde2d55b0fba971d0b7');
INSERT INTO "chain_link" VALUES(454,'lender_name','450','stored','{"lender_name.id":"c906878aac9e9aee16c78225c67dd836","lender_name.lender":"4cc37efd1578d351fcd4037606a92d42","lender_name.name":"89f52ccd3001b5435c2e0ecaaa940db7","lender_name.created_at":"d7c9524e82ba474051e0d819870a896c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9ade0101d90a64276fa581bf8724e0aea626387ffe380f8a1ed0fd7ea39a202e');
INSERT INTO "chain_link" VALUES(455,'lender_name','451','stored','{"lender_name.id":"2f8e099d9617299a845f0a0344a514a8","lender_name.lender":"6948e7abfa318e42499644cb1f67cb5f","lender_name.name":"183afd52f8d5840de916ba2f2503613a","lender_name.created_at":"77ca7231ee30490ba529d6987a7ef309","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','78b8403a3adb69cd55e145c040cb47ebf8a3ccde2236dfb970ef0443fd2aefab');
INSERT INTO "chain_link" VALUES(456,'lender_name','452','stored','{"lender_name.id":"47187c4fe284c2d41cb262c7748f961a","lender_name.lender":"c15b0075f0b7d0136f6e1468d75a1152","lender_name.name":"f830e837f981ce3f2f4e39ace28b17dc","lender_name.created_at":"69e03509b20ac5ff760f635bdd9a9c57","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','aab64a22b1070c358821413ca9385df3a6f97296a7acb7178d66aea08111d81c');
INSERT INTO "chain_link" VALUES(457,'lender_name','453','stored','{"lender_name.id":"599e358061015b882114ab444c5ad10c","lender_name.lender":"8dd1509393472cb41cd99a2c0f5cc9eb","lender_name.name":"6dbcdfc465779ef5eeaf2e5494639621","lender_name.created_at":"5eef17c43dcb12ee9a44de047701067c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e969596d039d2a92a7242bceb0dcd5d764080de480110616fd86b90548b2792c');
INSERT INTO "chain_link" VALUES(458,'lender_name','454','stored','{"lender_name.id":"1c1bc641e82627c908dbc68a2bcbae01","lender_name.lender":"0c5ecc3d0f7e9cc4ef71e7be56637a88","lender_name.name":"8b3d2ee433ef1121492ad39caa46d571","lender_name.created_at":"3c1fc52f772945df379e41cebe02c1e3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0c5a117c36d5ede4cfe78a74691afc5718b6b07195c2253e60965df411179304');
INSERT INTO "chain_link" VALUES(459,'lender_name','455','stored','{"lender_name.id":"1b71de613616077225dfa32ccf052fc7","lender_name.lender":"bd4b12ecf27ab2bc7ec18c00e1e31e6d","lender_name.name":"26a910ba6f19a38f5bb840751152425f","lender_name.created_at":"6af4a1a32f79490dc8729ea32c546881","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','935816807cb994dc71f2ff2f718a54196e7319cf08f59e5d60b187e1f21ecc3e');
INSERT INTO "chain_link" VALUES(460,'lender_name','456','stored','{"lender_name.id":"4f80429a27f73cf2fd34b911ad5c3852","lender_name.lender":"c82ba6aa540c154c2acf6468364edfc8","lender_name.name":"88a2ac89c0f1d92065383e07f4040aec","lender_name.created_at":"2cd7b0ca2efd31bd527a815606f90a88","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','735d3321ef7eb95dce7ddc827770f92cfbb3b8c41ef839c84a1575a8c75d8804');
INSERT INTO "chain_link" VALUES(461,'lender_name','457','stored','{"lender_name.id":"b5aba837ba8e78bff58de5490edf7c9d","lender_name.lender":"c9586470a7fa38c262a200d7e1517f56","lender_name.name":"40b45c42fa7b77c0cdb22acc72209b43","lender_name.created_at":"548a1a2e54fc3216fbdada088465d5d4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9660d6c117fcce79c2ed51caeeebde8f59436506d9b967c891849736a59230ea');
INSERT INTO "chain_link" VALUES(462,'lender_name','458','stored','{"lender_name.id":"5e18e3bebd3acd811effaae9c102a591","lender_name.lender":"d1ffb7c5c34f24bf074b606e90887ad9","lender_name.name":"29753f6f5f35a55189b7060d97e236dc","lender_name.created_at":"4e3610ac5ef3b7a760695f56a8d6e901","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','709806f88b64cd5568d27c41779534106dc09c1cafcc8f3ab0abef7ff2c0dc62');
INSERT INTO "chain_link" VALUES(463,'lender_name','459','stored','{"lender_name.id":"6504c78f38d98d20f8cd1af8fcadadd0","lender_name.lender":"c2344b3a60dd2ef7a6acd5dc8a64e571","lender_name.name":"6d33ea5c3df6de4ccf1ee3524bc853ab","lender_name.created_at":"ac0ef5a316a288d1a1539a7b301f3d1c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cea3da6be43e4046bc02a706561b792a81bff85d9c8271b768f3d95b37b42c07');
INSERT INTO "chain_link" VALUES(464,'lender_name','460','stored','{"lender_name.id":"d444ce1d16617723ad34b83d2678c87e","lender_name.lender":"963f76e6a97c5a62e917b6847a6f1d45","lender_name.name":"eb23f5fd523185d1170d918edd8533f2","lender_name.created_at":"100f0f069c67f84dd17fc991884bf9af","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2996a83116dac6951b98f353efc73ba874e034e364a2eac18b871ae864093f40');
INSERT INTO "chain_link" VALUES(465,'lender_name','461','stored','{"lender_name.id":"325d84497ed1581d01c0ad653ce1624f","lender_name.lender":"a16edbfce5f02dd9ff0fcece50488b3f","lender_name.name":"1c5933ded70f72c4280717496369f229","lender_name.created_at":"c0038c2fd73e28dd37938cd3a4d46b1c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3e7307d8b86fcc6c7dd9dbb352ff82e90c8afb2d79a77d1448385d1ce4f64a02');
INSERT INTO "chain_link" VALUES(466,'lender_name','462','stored','{"lender_name.id":"e6222a90dbf4f4fd0376e97db0d3f8ab","lender_name.lender":"4fd6e1010a287805682f8a44f172b4c6","lender_name.name":"91f0d291364989a78b7bc38c8d1f95cd","lender_name.created_at":"1da1fb3837414f841faaaec93b9864f5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','969e3d7bdcc38ea7a18030442a8da892ae520d13d59e4cb853d33a70c83ea7f0');
INSERT INTO "chain_link" VALUES(467,'lender_name','463','stored','{"lender_name.id":"ccc49d31e5e68afee6b47f5082cd5497","lender_name.lender":"84fdf94937eff9ffc6f9eeb2f6a17879","lender_name.name":"25c80e7b39abb1a6d51697e222d94eb6","lender_name.created_at":"6a2cc57e3a88d6f74fc4e2b254f3231a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','dbf4cd733e7b28687de4bb801b21b862c3cfe297214bcc579220d7df2d2ec22e');
INSERT INTO "chain_link" VALUES(468,'lender_name','464','stored','{"lender_name.id":"5e1e3fc2223923a88b6b56c0e45f200b","lender_name.lender":"12952be30e70498b1dfc469d3ba4f309","lender_name.name":"248f8826ba634e606168075e07c4993b","lender_name.created_at":"66ba4f54d45e29489947af28dfe40e7a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1932dff40378aea72b94e08d8c2a302be7394cbab6f76bd1d466a58b1f0f164a');
INSERT INTO "chain_link" VALUES(469,'lender_name','465','stored','{"lender_name.id":"a00478472d8205dbbea1fcba09467b14","lender_name.lender":"5eaf4305b8dff9e04439cef299350175","lender_name.name":"3e056a48c6c9d376954b417af78913d0","lender_name.created_at":"ff59370ed6bc057d11a5f18a469ca7e3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','aaf6faf011138ebcf43cb71b257fe33a05afc2e36138ddb566fb21979f0665d3');
INSERT INTO "chain_link" VALUES(470,'lender_name','466','stored','{"lender_name.id":"25803a02478dc773da8a2b291d924110","lender_name.lender":"6654f4221184943d286d171b8c62024e","lender_name.name":"90940f478a237271257d2716256a6618","lender_name.created_at":"ab060d727bcdaabb871a27d242b422ff","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f3628d06629ad0ec9ccb5c1ecc1c53bb22c5fc7d40112fcb88a947d45788c6ff');
INSERT INTO "chain_link" VALUES(471,'lender_name','467','stored','{"lender_name.id":"8e7f7d191c9f9d829bd0a9834b8df1fb","lender_name.lender":"a52c76728a3e9e733b79d9735b3b2ee6","lender_name.name":"b9fab78b838a3a50fae6abb2faebeeeb","lender_name.created_at":"a17af7f079ea08f463486f9e5c627a3e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','dc09730df4c1781e3ba7dd5435a90f2adebda39b5f236e5b70187b3d40ced35d');
INSERT INTO "chain_link" VALUES(472,'lender_name','468','stored','{"lender_name.id":"420506d845f7d362f7ec7880463a0bdf","lender_name.lender":"8a3afba58df5b10a9c5490d2c8eec9e7","lender_name.name":"a237dc6dcf06a8835e33191109d57939","lender_name.created_at":"c1b1195ccbe8ff17feb3f99586a1bfbe","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b89d3cd49a95933cdd537219f824dc485f5892b42e06177266620d59e5d92b3c');
INSERT INTO "chain_link" VALUES(473,'lender_name','469','stored','{"lender_name.id":"9f79926c732607d88f88f12aea05fdca","lender_name.lender":"ac030b0da6856af6ce72212b3ec0ac9b","lender_name.name":"a8aa29bc53648dcc2ef5d091e74ebd35","lender_name.created_at":"298c44c5f105b9b8ce34b4ad99d3752b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c49f09171b6f3bdad3e7f2a90871dccbc05ae13f1f3c563be00f70571ba4f690');
INSERT INTO "chain_link" VALUES(474,'lender_name','470','stored','{"lender_name.id":"4b1c0cf6d0c649c6a391a8a091e196d3","lender_name.lender":"d1c0b468c7e4aa5c4ab593e1f97688b2","lender_name.name":"8ca5ad99edb95007410724d2916999b3","lender_name.created_at":"ac567b2baed9a907fb0afe269c222cc7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d36d72b7c5a6bbc857cb4e6519f69955c3a8dfff41932434bea1227dfd7e62fc');
INSERT INTO "chain_link" VALUES(475,'lender_name','471','stored','{"lender_name.id":"aede56594bb719886a444284d5e1a161","lender_name.lender":"f8609c15120b8c5973a66aa3b6e76050","lender_name.name":"c5b7d23e447215ac3d754dded72f46ad","lender_name.created_at":"43a89fed5c1ed3ecacc84a9b514c497b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','66184f2322259bd230f776127102c788dce83b560d99919ac0d6a03b1009f93a');
INSERT INTO "chain_link" VALUES(476,'lender_name','472','stored','{"lender_name.id":"70d7be761f940e13353fe869b0ef04bc","lender_name.lender":"9d69fe1db060678d7d9fb398a8fc8013","lender_name.name":"289a5587613b3d6c7c5b1dd7b59fbc27","lender_name.created_at":"55e575a923a3db725d6a4b9cdbd48e45","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c25d101a976c84ed6caddc7d663c65735f08314a83957b858c2fd88cb7d8af69');
INSERT INTO "chain_link" VALUES(477,'lender_name','473','stored','{"lender_name.id":"4951fb063e2a11ce849df9310b6d8c97","lender_name.lender":"124d642a0904212f637731c8e5b6c5c4","lender_name.name":"b354cda498fd0ea835aff43223682efa","lender_name.created_at":"229415ed17ae28a20655147103f3af49","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','16be77a8cb01c8e8b35a76bbd62051ac0799ca9c874c2014b8946aaf5fe203c2');
INSERT INTO "chain_link" VALUES(478,'lender_name','474','stored','{"lender_name.id":"6f598da293cc9a6d9ca23ac704062818","lender_name.lender":"b7a5933611eed0e8713b80bc24c26abc","lender_name.name":"ab70783c7a8af05fd05771755114be16","lender_name.created_at":"68b40c67b9a35536fe7bce65318cd166","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f7885a43b98e306c94865e73acf12f0d9923f753687e0b95092fdad1261385c7');
INSERT INTO "chain_link" VALUES(479,'lender_name','475','stored','{"lender_name.id":"4a05220206f8aac07690aa2f63674c7d","lender_name.lender":"752773ad492db7b64eeb1b12fd1a8e2e","lender_name.name":"b545cfc0719d2dfc831e3643c1d37fb8","lender_name.created_at":"81ff23843d165ab49fcf11cc07827812","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d6b38bb3ccc89cd1468ce3a37cfbee4f7efe00c323c7c8cf8ce86e519c2b0bc1');
INSERT INTO "chain_link" VALUES(480,'lender_name','476','stored','{"lender_name.id":"acc6be5db9d8b7b562bd3024f7a73bf4","lender_name.lender":"b5a30c56795969123d569e4fc2399a41","lender_name.name":"baf1aefb2c4c95607175a6ffe5594bb3","lender_name.created_at":"1cf48afe5641ca8e3553769611eacbb7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','72ccbf9b0edab3d9de54068d78747aaefaec58a7bd61217452ff877a7fbdd401');
INSERT INTO "chain_link" VALUES(481,'lender_name','477','stored','{"lender_name.id":"f8f18ae213f4f99d6ead2d0e93331938","lender_name.lender":"a58ab10ffc98009bf099c480f4c4f88f","lender_name.name":"5aebae7994cbfceefd54a7ee2143bfaf","lender_name.created_at":"b6c2cfb748eba43f9d8810c0a1a7e809","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','13ea66c6b0f69f050a71e1661344a53d5c2723c1b1afe99b5f49cde3d85a20e8');
INSERT INTO "chain_link" VALUES(482,'lender_name','478','stored','{"lender_name.id":"1e3816af9d9f9f9264e243d184b41f18","lender_name.lender":"5b0629e2701bea06f4e611e1509d4e78","lender_name.name":"4fe8381bfc90d278b70093e8b0c4ab2d","lender_name.created_at":"6da3855f19526c9fe0ebb8f5414c9f3c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1b8d1859b0d29edf837a9f44026e258662cf84eeb8587eba836853f9f5717a9f');
INSERT INTO "chain_link" VALUES(483,'lender_name','479','stored','{"lender_name.id":"8c407b6ed0efe8729af52bebd022e8b6","lender_name.lender":"0c61020d47657d7e4bba91550a78340e","lender_name.name":"0776b889c8b5f812c1751bf1a08f772c","lender_name.created_at":"30e488fee1d6db294b4d9ae4acbb3976","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1db1f6ed32ca67d41efea43f1d9dcc3bbc9716f2e552b83fac82d50bb563143b');
INSERT INTO "chain_link" VALUES(484,'lender_name','480','stored','{"lender_name.id":"3411e41e6d81737a94f4881004b5bc33","lender_name.lender":"9dcc673e52980cb1380a81e4bb4a1756","lender_name.name":"6f1e67e842336d2efdd7ef4025f913f8","lender_name.created_at":"b3ed54c2f9c850e48677ddb131741ec0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6062fffc17e1358638347140f23d78ed5f5e3ab49c1ee4c5c2907262334ccfed');
INSERT INTO "chain_link" VALUES(485,'lender_name','481','stored','{"lender_name.id":"fc92a54efc2fbe08ceb99b01e56cc957","lender_name.lender":"bfd1dc9925eb103cd4ed5ff149600a07","lender_name.name":"1130f46148324ac1376908d34ecbdd26","lender_name.created_at":"19b32e1f2ca5d873dfa31b10e9287057","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','13cc11e8573384ad34a8aa04854f1d604e245431409f57750f4c64a011c1ca11');
INSERT INTO "chain_link" VALUES(486,'lender_name','482','stored','{"lender_name.id":"49077b0d2d5b45090f7edc5a586aa761","lender_name.lender":"dd386ed2491ac87519a568ceecc5120e","lender_name.name":"32872cbdb775f4b9c00662638158ddef","lender_name.created_at":"008b2eb67d69f2fd2d26fb003edbf9e2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','9c48a0960907e38ac814cb426359304e4e982d2747c3e377fde7006656dc4243');
INSERT INTO "chain_link" VALUES(487,'lender_name','483','stored','{"lender_name.id":"c9f66a2a79a6fccc33d096a0ad3122ed","lender_name.lender":"8b76e09c047ac9ff7b50f46ed333b790","lender_name.name":"5b1f6629655c2cb2578f70730fcf9a07","lender_name.created_at":"2d0a2a1b4943869e0305d54ee5f5957e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','befa6cfadf7be7adde57ae6cfcc85aae693b11a53e8584cf2c777c07035f38a0');
INSERT INTO "chain_link" VALUES(488,'lender_name','484','stored','{"lender_name.id":"0742a1d7ddcff5d1eae43d36fd82e3d7","lender_name.lender":"d1e6389aa74f9c79445750106431b3bc","lender_name.name":"e0a6aeef0805f98b35e9fde09db5ff0d","lender_name.created_at":"28a5688749fe4ab74c8c0f66fd290e7d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4396e99af0afa58249138c473f44253551af405281b8eb3443f3f8ef2bf694cc');
INSERT INTO "chain_link" VALUES(489,'lender_name','485','stored','{"lender_name.id":"8ee4a69ec745066789745eabd175cb2d","lender_name.lender":"88236c8352605c346169b9069277319f","lender_name.name":"729eec7b54d7ccfe66d5fd6f085d1ef9","lender_name.created_at":"23e861e5133d303ce301c66d3f80ffc0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5d881f5d9792f71a9502d74957d87799527ded97317cb3211b2439569fabf664');
INSERT INTO "chain_link" VALUES(490,'lender_name','486','stored','{"lender_name.id":"849fc0182955b8f78a3d67c852fc1cdb","lender_name.lender":"4d615dcfa7d9159831605fef9818aa6b","lender_name.name":"3fccf72ff644c62852aad015681695f4","lender_name.created_at":"97f0d8f386314c3043910743cab78caf","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f90d63bb7d67b68dc4ac4c52951c4eb747e3f888c04f15680d93c41024e11006');
INSERT INTO "chain_link" VALUES(491,'lender_name','487','stored','{"lender_name.id":"b4210625e593ed03259ead371d1f941a","lender_name.lender":"4da9a94014c9b65d221e8615d331dfdb","lender_name.name":"809b78e63902765427885a46b064df82","lender_name.created_at":"566e311a3a0ef542ac20cee2b1eedc9a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e8c03b4a7cfad7a7923be0f332020f162bff27bfb9908dafc4dd825fb83b78cf');
INSERT INTO "chain_link" VALUES(492,'lender_name','488','stored','{"lender_name.id":"76f1cebdf8ddc1c572b37a4330550536","lender_name.lender":"e1ff247c55038a2238ee5e83b3fa2311","lender_name.name":"0600095b127207fbf3bcdbb4c7edb94c","lender_name.created_at":"0578610c1e9fa3cb68ec1c26685f0d6d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','853d28aaac5dbd2569d96d9e1ba6e8ef0d5d8b3b05dd4ab3460200b3bdc19d75');
INSERT INTO "chain_link" VALUES(493,'lender_name','489','stored','{"lender_name.id":"0f14e687f1acbefc2d405abc7fa471ee","lender_name.lender":"e548953215196bb05dcf3f36a65daf7a","lender_name.name":"1623ec6ddd08f19848435b6bbdadcb40","lender_name.created_at":"15e7fe02503e5f2d597b97b054f6eee9","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d3b36461f2897857e67d1f951e014e36462791a405257dc957c094368f7126fc');
INSERT INTO "chain_link" VALUES(494,'lender_name','490','stored','{"lender_name.id":"def1a70ddfd414d36fb8396e24429250","lender_name.lender":"527dbb15765d65952e608f8f91bde3ca","lender_name.name":"6863923ece87791e7ee298d7b993b382","lender_name.created_at":"1db5174c97d0b40409f364651ce753c5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','843ab93fca3c84463426fe9e4d014d0ea3aebc94d6fa4b94f8c267f85425b904');
INSERT INTO "chain_link" VALUES(495,'lender_name','491','stored','{"lender_name.id":"0a26509ba9119cc5e3ebd4f39acb087a","lender_name.lender":"8c50afc1358a515211b59d9d1fc4c72f","lender_name.name":"11ce412723e1436a5be4e069c4563023","lender_name.created_at":"e13687122d760effa10b3450a1cf89cb","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c8503ff73c767cb8df7e6c7bdfeda60b4d01371d930762233b62238e6f7aebee');
INSERT INTO "chain_link" VALUES(496,'lender_name','492','stored','{"lender_name.id":"a111c74a7516b0dcd8534c91df2717ad","lender_name.lender":"2f478e8df7acf86f722de5ab3cc20605","lender_name.name":"d4d25bd396cf25b10397d23052e39549","lender_name.created_at":"6af969417703165df2a32794008ce8ef","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','936c60c089cc2b24ea7f32c7b6d0827d9d15e0cd68c859115d1ea67ee5978ab1');
INSERT INTO "chain_link" VALUES(497,'lender_name','493','stored','{"lender_name.id":"2aab970e2e6d4e296003ed08441d386d","lender_name.lender":"16f2844be3e716cdc9e1b57b2c82761d","lender_name.name":"bbaab722e1361d30e7ddb698afeae501","lender_name.created_at":"249da8a1517459dec5d8c15a25143a33","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','58f1a2c9d09cfd526cbcd937b66198094a693aec116b34187ddbf9192dc67dfb');
INSERT INTO "chain_link" VALUES(498,'lender_name','494','stored','{"lender_name.id":"5ce3da9a9278fe69a4c048ff6f072db3","lender_name.lender":"9fc110830c6849de0269974c2c8c2074","lender_name.name":"c4049c4ae9691d1e101e9ec6cc3ac095","lender_name.created_at":"c9acb72d1d3eaf6b0cd5b05a125cde2b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','23595d34a81cf21c17d31d8f65aaae54d913fa9e0834905fa6638272c22a1bd5');
INSERT INTO "chain_link" VALUES(499,'lender_name','495','stored','{"lender_name.id":"419d20635413c401aaebeeec8c9f9ae3","lender_name.lender":"fe25ccd50ce609a6b2bd75bfd9bbf80c","lender_name.name":"c9cd65aa0ba8c728816f21a23bef86fe","lender_name.created_at":"db7c72c0f366bf00ee6790e9f3d83cc3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7376f8bb9b0684280a0d2a9e442fcff4cd7941356a55523fd7bcc85087537d36');
INSERT INTO "chain_link" VALUES(500,'lender_name','496','stored','{"lender_name.id":"808da800268ff236b9a356e63892b0d6","lender_name.lender":"e4668221bca3f2a561d6e9a60a5e76eb","lender_name.name":"148a5a1595e0a982a30dfcb8cf52dab7","lender_name.created_at":"3ccb93815757f9699349348bc903bdea","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7a97e4967a725db23de23991c27a6979b575cf6e0dc74dbb6b064f7f326ab665');
INSERT INTO "chain_link" VALUES(501,'lender_name','497','stored','{"lender_name.id":"db4de3c6d47582d01abdae4a563e2f8f","lender_name.lender":"8d5dcb9a1b03fc42cbdbea905e8233af","lender_name.name":"acb5aab7d595373dba08b53c013938a3","lender_name.created_at":"23283c33acc816c9c06267814ec3807b","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2598d8aeab11be110750b0e1bb66b204028a8efb5123bb78a54f4621212e1924');
INSERT INTO "chain_link" VALUES(502,'lender_name','498','stored','{"lender_name.id":"5279fd588f8a7597df47e1b7788068ec","lender_name.lender":"64fa7c88df3ee5acf70de7e2657c8370","lender_name.name":"f06201414effc8e07e3b73d9ec5ce640","lender_name.created_at":"ee40ce48d0d17fa1649e645557814425","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b6b3f6e99c2eb9318876eef07364ef8c9266b7deb8c26a1aa691b7d9660d633f');
INSERT INTO "chain_link" VALUES(503,'lender_name','499','stored','{"lender_name.id":"133c95fcc5c4259fcbf144d146a6111f","lender_name.lender":"4e89b293a9550f3a8101fa06284ba336","lender_name.name":"1267b8656a03a9d601d25de924a04fc3","lender_name.created_at":"11215f5bfab9182cdec6ef3407efbcc3","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','db591be9f067be4c5712497bdf0cb1886f464b5271480a99f2633e299553e4b2');
INSERT INTO "chain_link" VALUES(504,'lender_name','500','stored','{"lender_name.id":"82678b87fb5a1381041b7a06ce96c047","lender_name.lender":"27404d40a2105a6bff03aa050b369d85","lender_name.name":"fa32daa67070f39e88c6069f9734a1fa","lender_name.created_at":"17237ab51cbd6230420e9d0ed7b99353","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','509ea40199235b21b0d8fa5fc129f5a5feffc53c264a86c2c5cc3aea577047f2');
INSERT INTO "chain_link" VALUES(505,'lender_name','501','stored','{"lender_name.id":"0051d639293473b68c54177f22ba1d64","lender_name.lender":"9fac16e36c8a70a4641a32a2d7d55525","lender_name.name":"eb54dd6075e3daeb243c98fa5ba027f4","lender_name.created_at":"ec1273d7d0adca07100f8c5b3e00f140","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7b79bc2c73525669111d092823c77133aceae72610215de828a5644a1e3aca45');
INSERT INTO "chain_link" VALUES(506,'lender_name','502','stored','{"lender_name.id":"ec7c4835a28430d010cbfb006d5ce84c","lender_name.lender":"535f09c71777ac3673c95ec33ea304ad","lender_name.name":"ea55347525567d6f4621f08eb69177b5","lender_name.created_at":"c4bb143d7366417f00aef1dab83c10e4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','90a9d19cfbea96678dfa5096dc6fd3c7927760751d3619422dd3bf919f0cebc0');
INSERT INTO "chain_link" VALUES(507,'lender_name','503','stored','{"lender_name.id":"6f5ee070ffc36e0b8aa986d10f333de1","lender_name.lender":"0395de1135e96d944629e8176e0d94ab","lender_name.name":"dd769f98d48ad489f63af92e93334deb","lender_name.created_at":"058f01d2d4151e1c589092280ee913d8","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','5e8e820617ab5dcd598527b6bb5ee300b31ab262e5a9e225053eaf90a76ab20d');
INSERT INTO "chain_link" VALUES(508,'lender_name','504','stored','{"lender_name.id":"f103fb247b1b619a66e1fca1c8bc70f0","lender_name.lender":"5b5c12b1ea351299979d1f87d584e97a","lender_name.name":"ae938cf1b8a1900e3992ce2ba860ba46","lender_name.created_at":"b39058da11f09a9f8230901b60a180b8","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6d02b23e59ea549b6eb9cdf4abd9ffe2306f3048a1876f671cd8df5be0febd18');
INSERT INTO "chain_link" VALUES(509,'lender_name','505','stored','{"lender_name.id":"35b299fdd631a957b08c47b4f573b4f8","lender_name.lender":"a7468eb1bcd0107419f37e8630be114f","lender_name.name":"a63a376d004f30de1134c9ff0839f38e","lender_name.created_at":"3e876870d82685172232dbd282b80818","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','bff070e9348e5f9df404d74c39cbd4fc94e576019f6bef5e729fc8f8767b82ac');
INSERT INTO "chain_link" VALUES(510,'lender_name','506','stored','{"lender_name.id":"9452299a9b1c7dd5de7a4db5cad09910","lender_name.lender":"c537f0e21ebffe0d6f704d664e419115","lender_name.name":"0c6c58d86bd1bdecb2bc2da5bcb9ecf5","lender_name.created_at":"de48f3d40eec16d96510eaeed6d46386","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f1a58fbda904d864424f2ab89045c0bfd16cc512f19d36fae1541825b4cdf24d');
INSERT INTO "chain_link" VALUES(511,'lender_name','507','stored','{"lender_name.id":"fa057dbea2a452017ceb4ef5de1636e1","lender_name.lender":"f904f8ac7d09dccc0433b1d55b94b1e1","lender_name.name":"3cf17b80b15d630ef99efc2291f1726a","lender_name.created_at":"99c9d232e97747e5e900385bb56b389a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f15de79e410412547bda2887a7aa0b6a7ad27b1c504c64c542c00e433e401244');
INSERT INTO "chain_link" VALUES(512,'lender_name','508','stored','{"lender_name.id":"f235f5ff36676d99572e538a1d147e01","lender_name.lender":"c7d17acfcac6356fd26590ed2e7dd170","lender_name.name":"7111b3bed6a4be83fe3a724c8a42fade","lender_name.created_at":"83847205e64d2baa4a605c885abfdbc6","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','f05e4d8e2c886d8b1b604a97bcd0b0c96458b80fb9c75ee3fb11167e203200cb');
INSERT INTO "chain_link" VALUES(513,'lender_name','509','stored','{"lender_name.id":"9a0a37660756e2731f91dc04dd5c0b18","lender_name.lender":"25cbef42a5d60ff6afccd4ca13c0c785","lender_name.name":"435bf5a8f22115a6cffcfaec86181b35","lender_name.created_at":"585b010b35e536f019aa5b2c4552d437","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','883c521f6fdf4ccb2392c2b2f08e277c309d02edba8be750a67d349fb053e5dc');
INSERT INTO "chain_link" VALUES(514,'lender_name','510','stored','{"lender_name.id":"d12d15f837e4c1a1797fd00cf1840f03","lender_name.lender":"952eadb562b9c669b3ecc9af95a5117e","lender_name.name":"81f1583edd47a68ac65a80502d5ee527","lender_name.created_at":"12146b8b6ca13080585ff8b351fc5a12","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c7fc96ab18fad1a21484080c253134cf240020b6faeb716cc84cbf6f4e3b1f7e');
INSERT INTO "chain_link" VALUES(515,'lender_name','511','stored','{"lender_name.id":"1712b4455da36610402885fef3b58227","lender_name.lender":"1201370528c8c8a21f71beae04e0df2f","lender_name.name":"0044c2ee328689e36662a295dfeb1be8","lender_name.created_at":"cfa75eb4b9eebdc7e170b70926fcd617","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','42b3d585ac1c54ae6186688f8293d93fe4019c7a69ccdbcbd760616837be0ecd');
INSERT INTO "chain_link" VALUES(516,'lender_name','512','stored','{"lender_name.id":"924b96601f1da888012ed9cac0152ab7","lender_name.lender":"1d579098d64c9eefbb637583292c9c34","lender_name.name":"15fc9aa6f2560d0b2f9f2772aa27ed2a","lender_name.created_at":"4eccc96dd81ccca0b3f4d36fd53fdcf7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3e608790c47e01a73a16cd35d036bc08f5894fe550b1d42ba0338a07471b148e');
INSERT INTO "chain_link" VALUES(517,'lender_name','513','stored','{"lender_name.id":"3e190802e8711e6e2c3b744961049e20","lender_name.lender":"0b26122f9848e2e694751285d1a8d77a","lender_name.name":"ecc83f7c36af4646728e302b6f77b1dd","lender_name.created_at":"ae75676837f4a557adc56de23bbafb38","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','fb9671067f5839a109032529fa2f7804ad54b30c5abdee9bc17b5c0515982585');
INSERT INTO "chain_link" VALUES(518,'lender_name','514','stored','{"lender_name.id":"085094d10fbaf8cf61c3da3e14c1344c","lender_name.lender":"68355876ff89b7fd17f04face20df041","lender_name.name":"134601e9efbf638a708869b3ea11ab27","lender_name.created_at":"ef0d527d0cd8862c3944dad70be05e1e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8001984d25ff8e3962cabbf73c95e1e5c63370bfb557c5439174c730254eb6de');
INSERT INTO "chain_link" VALUES(519,'lender_name','515','stored','{"lender_name.id":"5f4c7e6917956cf70a33739f26b18f60","lender_name.lender":"6322dd3ae3f505478a77cc9fbeddfc6b","lender_name.name":"12fe3fb40434b5f5a38278fb427348ae","lender_name.created_at":"83085dd9f299a6f61b3be4e1e177d31d","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8ae91870f146db1cd1c8af4620296098633b670176544a22039210702075ac44');
INSERT INTO "chain_link" VALUES(520,'lender_name','516','stored','{"lender_name.id":"df6d28b7c952dfd04a382cf331fcd3d2","lender_name.lender":"3d19b16f0e72fcc958fbf36a73e4b27a","lender_name.name":"5e20cd62ce1ba64d7336df3aca9ce42b","lender_name.created_at":"936cb426a815aa03c464a91281f2cf05","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','35766b51a34ded13fb38f06e433f98d292507755e106bebe3496e54fa4a150f2');
INSERT INTO "chain_link" VALUES(521,'lender_name','517','stored','{"lender_name.id":"1ffb72308e304110b30e79f5cc439d01","lender_name.lender":"1b7f098eabc0e3d4e22d0b6c77c23883","lender_name.name":"a8b1c4f69a791c57b15be543731654e5","lender_name.created_at":"f356ff8c426c993ec457eadd3f3932ed","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','3dcaeac28583879400b3388c84d2bef915edd1497f1a209b4dbb6fe1f6caf7a2');
INSERT INTO "chain_link" VALUES(522,'lender_name','518','stored','{"lender_name.id":"0c1623469f0e5cc99da9a15f31704f76","lender_name.lender":"9dc277aefccdb8cc58e40838bdafb265","lender_name.name":"c3fb1a2b1b6bf592ac9f415f7d15bd43","lender_name.created_at":"b8b8ff78640039eb443a6df878717d9e","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','86ffbcf061b5e1b32585603ce5131045bf4691354dfdbae9246ec1f19a66670f');
INSERT INTO "chain_link" VALUES(523,'lender_name','519','stored','{"lender_name.id":"142d915ab6d4121aac4d66f1597883b8","lender_name.lender":"3a8e5eae1b8cab723d65fa7500176f86","lender_name.name":"a7762edd129183c9fc3fa0fc4b6dca45","lender_name.created_at":"cb4edeac031c2cce7ebb479f901d38a4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','8df412e0d1243c22def6f376042a2e244c5457df98187065f57309e756a93134');
INSERT INTO "chain_link" VALUES(524,'lender_name','520','stored','{"lender_name.id":"81fc15f6852309377636b4bc5968a9bf","lender_name.lender":"a36a64d9bc686f1c9ecd5411fd15b7f0","lender_name.name":"0bfaeae66e4762ea2a5773c2a47e9c87","lender_name.created_at":"7990a7f458be4fe99cb2d69fe0843194","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','0aa5ae6e626a7c571789f3b6527d0cb4f3f3b68b209dd42f2f9d3e8aabdab5b3');
INSERT INTO "chain_link" VALUES(525,'lender_name','521','stored','{"lender_name.id":"248a2309ba9b1ad0938c054bcf448116","lender_name.lender":"1abc613683fa01ff2caa9b08bbd69e5d","lender_name.name":"951c6144c909bf5ae7c34f4882fe6b8b","lender_name.created_at":"7d43b2d5f11ca56f860ed5723db8caae","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2d74f09c70044995f8235fe8566a2471b02d2d1a4987256b286790a0c7cd5794');
INSERT INTO "chain_link" VALUES(526,'lender_name','522','stored','{"lender_name.id":"12c9f1914c2e28eab2ad7e2414af2525","lender_name.lender":"b6f9cf3f3e211066cfca935dd3d004e8","lender_name.name":"3bfbaec77198c696e8c2ca8682e807dc","lender_name.created_at":"a077cb2cee866a89d4a93630fa4c89b1","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','e6f31b1b936e8c3050a3122ce08e66f58ab92808f261d5f5c9f32936f5908ce6');
INSERT INTO "chain_link" VALUES(527,'lender_name','523','stored','{"lender_name.id":"e9c139b7ba8de74cf7fbe4bdfdcfde0c","lender_name.lender":"7adf6a35941c0b87d248be6109903b24","lender_name.name":"af24941eb5c24f92ea29f73bad5965bf","lender_name.created_at":"d4b6ba92bf1611759f9bd38cfbbc24cc","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','79677c6e6e0e07ac6336ce9ee19844f3e54e47f89a929ba335dc30ee69aa8f25');
INSERT INTO "chain_link" VALUES(528,'lender_name','524','stored','{"lender_name.id":"84e224e550de1dd94ee53cc730904b1a","lender_name.lender":"0d608a258cb113722740adf01b606609","lender_name.name":"e159006bf3b165252a278fcb1367ca2c","lender_name.created_at":"b1412b454fecbd6084476caa73d8bfd2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','b6cadd771946300caeb52f88a6535fbf7b1005a74494db61d5ba6a65707298a6');
INSERT INTO "chain_link" VALUES(529,'lender_name','525','stored','{"lender_name.id":"9f3d0b7026e1a87f7838bad1eb7b22f6","lender_name.lender":"25356690165ca6c44521a572295aeace","lender_name.name":"3412d74e32ae11f2ae255dc93ba8d3c8","lender_name.created_at":"cd3fe9bd7a18142f2e269de41f6412a5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7a36429fc3bca7729cbd32dc7b29c687d88434e92d31bb5019b35c64379239ff');
INSERT INTO "chain_link" VALUES(530,'lender_name','526','stored','{"lender_name.id":"818f2baa35a6d7c6ac5ed40b1c53ea67","lender_name.lender":"932358103020cb33a3f66f6060596561","lender_name.name":"96969475c18da9dc8e508c9191239107","lender_name.created_at":"5bbf3bcca80c94b71b3f25aa82f5bf81","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','12ab840f53433e7e813da920d565d028e85e2b3b5fa7502e2662eb0b3beff085');
INSERT INTO "chain_link" VALUES(531,'lender_name','527','stored','{"lender_name.id":"02997019fe2b9df09e964844eb6f4698","lender_name.lender":"d0620b9eb91ae44a7f87db39a302f09f","lender_name.name":"757efdb94e080bcac995bb11137842f0","lender_name.created_at":"fbe86f0bbff0eac8c1e11a2ef04c7851","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1654a499e5e8d2e37c7d2f57939a70dc826eb5d3bed13f19e2c3b33301292c64');
INSERT INTO "chain_link" VALUES(532,'lender_name','528','stored','{"lender_name.id":"6874a9a9eb52b9c2224ab6eec9754d6d","lender_name.lender":"d680b098f565967bed0475301fdf04f3","lender_name.name":"527591ae04e35e07498b2ab5ccc70c09","lender_name.created_at":"8a44cef2a77aa6aa9a9a9b42506e4e32","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a9bc0fa72383da52fba02741ee2a77c1547b1c690a09d725fe4f93c38e53bf2b');
INSERT INTO "chain_link" VALUES(533,'lender_name','529','stored','{"lender_name.id":"ae1d53d40a1acce79648549176b7f9d7","lender_name.lender":"9cd465e8f2871e6d9e9547e187740b0c","lender_name.name":"8ee7648aaa64d45e754642bf6570e084","lender_name.created_at":"318fce3e20d64561dd3bdec98ebc1180","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','d42d00b8595affefc0495dfea33ebdc31a5754c60b954e7de6cd692a356887a0');
INSERT INTO "chain_link" VALUES(534,'lender_name','530','stored','{"lender_name.id":"d7a16eb4074cee662e647e97436b7710","lender_name.lender":"f0391fbd25c62aed68d63f6f8e8b7227","lender_name.name":"12c24432cb949874db05f88162a6a5cb","lender_name.created_at":"4d75f14b2a06001c38f4f25def3ef094","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','aee605a99dc26f9c6319d6d24b9e7d82439230da46a5aacaa40104b850e57609');
INSERT INTO "chain_link" VALUES(535,'lender_name','531','stored','{"lender_name.id":"58aae6aa8fa6ba4cd44ac8c28e15a5ca","lender_name.lender":"def810a5c2254a7f22de6e7f1c4a4b3a","lender_name.name":"f75d6f75f59e88e837cd01535d0c614b","lender_name.created_at":"75ad504c12f8cfd9b590e647a3c80ce4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','dd01658d57cdbe399cb779cbc415af78ac70fd811ad48011607c9c7d74757006');
INSERT INTO "chain_link" VALUES(536,'lender_name','532','stored','{"lender_name.id":"761b83527edd95c28a860a2e07ebf7cf","lender_name.lender":"777dbabae518eb1237c4a9469f754aee","lender_name.name":"fb256b55f9032c77b6ebfc62e30287d9","lender_name.created_at":"bd8d41c3af9639e655642357dc6e69ba","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2b585343b58af5227e26468aa7a82bf150252638172d56e37e4af23e49878745');
INSERT INTO "chain_link" VALUES(537,'lender_name','533','stored','{"lender_name.id":"72b504e8dbc3a4b843305fcba1c500d0","lender_name.lender":"9849d39df8d24fcc9eef5b86c7743ee2","lender_name.name":"7550d43eeb79754421b0abf0e39890c1","lender_name.created_at":"5be997bda3b93e7261f1c0e654425df5","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','7e65550e49a5d0e3d28b9e44176aef3ec62b9890c158c24b83f35ba93509f8c6');
INSERT INTO "chain_link" VALUES(538,'lender_name','534','stored','{"lender_name.id":"8f48931d9dc69f820ed5ff5baffd8c3b","lender_name.lender":"52c1155d60cee0a760e4bc85ab4b99dc","lender_name.name":"a78178ea51f650151f8d83362ab5d986","lender_name.created_at":"afafeed44756453e445ee61130c92cf7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cf25a45e997be05977a16d97674e5a608158633608ec50ce4fefd4f907045523');
INSERT INTO "chain_link" VALUES(539,'lender_name','535','stored','{"lender_name.id":"e8a5394244ee6c507f1d64fcf8777338","lender_name.lender":"3eb0164c240701daf9ff276a63b437df","lender_name.name":"8f6ec3a9a249c092fc4ee2495b9b83bd","lender_name.created_at":"f70289a149de7230d5bc7c1dd0435901","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','62fe16f45c8e777646df31839366c90018e2ca15b1f69f289e187de0ee37df69');
INSERT INTO "chain_link" VALUES(540,'lender_name','536','stored','{"lender_name.id":"505bdef6dc690c1d99ed36aebcbad2ac","lender_name.lender":"e512f68a61a0277a5c8b33864239eaa3","lender_name.name":"248d42cc1ad960aca3acc7f359e9e82c","lender_name.created_at":"2a2c8004e1b6083c7e578168b9e0f6a0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','2e10c8a0826f8ddce3fb7947b8c338038e6c58f35f940f47019c9095bf3f48e2');
INSERT INTO "chain_link" VALUES(541,'lender_name','537','stored','{"lender_name.id":"6d334b0b956babd518b1ee6c5b5cd5a3","lender_name.lender":"7e720377397490a30efd441e35d70131","lender_name.name":"7f44b2c7d95a001834f4145d13263e16","lender_name.created_at":"6c3abf3eba81bf4eb97692bebe17a85a","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','1368900a2ff4b5248ab8bb975565c4c15e928ff6df55fed6ae473716b4b68c73');
INSERT INTO "chain_link" VALUES(542,'lender_name','538','stored','{"lender_name.id":"9dedb34a8e215e9e4a86c34c65273a42","lender_name.lender":"c2f445c113f38ba2ab0ee9e6fe3c5ba1","lender_name.name":"bc0d46b2a0dd88ceafc1fba9e200a026","lender_name.created_at":"edc541d31fd1ef5048564313f7c9568f","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','4cbfbd7246077d66085c955784af2de4a7fcaafb9236e3cba2242a90bb7f6f46');
INSERT INTO "chain_link" VALUES(543,'lender_name','539','stored','{"lender_name.id":"374abf621c7c929b99647aa3d424b3f4","lender_name.lender":"09c64e352f2748d1f41cdf5de98b2a93","lender_name.name":"21691beb82b30788c654971784249391","lender_name.created_at":"b88bc8358bf1804b57de04554fe07cb4","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','cc433fbf55ed0a8cd064eee4a9e6a749a1508e51d58c3386cd0cfe578f897416');
INSERT INTO "chain_link" VALUES(544,'lender_name','540','stored','{"lender_name.id":"a69e6f55ba36927895b059a4294b4c08","lender_name.lender":"424eff9fd70cf4c06ba4ab0044b00edf","lender_name.name":"5b72424e422a77430866cde04caf31b4","lender_name.created_at":"6e01a8b97fe72d28b3282c2fd4a4a5e0","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','c8e749465f36ba63cde8b1630fef86326f7aa2189e7be556002d22636a88bb09');
INSERT INTO "chain_link" VALUES(545,'lender_name','541','stored','{"lender_name.id":"a103b016f8419334507a138d22082f44","lender_name.lender":"272837a13abeb14e0f32f43fdd7e4ed0","lender_name.name":"5e5a738e719b08f60d8eff50bed0e8b3","lender_name.created_at":"78a690297d87f540422f1e204bca3297","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','980c21884757b56eb05a59919bdff50591baff27789e483e1da6bd00b411ca50');
INSERT INTO "chain_link" VALUES(546,'lender_name','542','stored','{"lender_name.id":"acc13df5cc198a8787c72982d748b91d","lender_name.lender":"bb2e68c8754eb33d38daaad9b5aa7506","lender_name.name":"08f85012e910e25bec302efb66684db3","lender_name.created_at":"7bad062d786440dd4e23a88d46fc2d1c","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','ab28ffb05be4439fa4cc6b497fec55e9221c8f592ba0e6d67bd50a19a6c91ccb');
INSERT INTO "chain_link" VALUES(547,'lender_name','543','stored','{"lender_name.id":"4f2d02afd3316d68aff92e6e64c384a8","lender_name.lender":"559f5eca32696ffbe56ff707f5225311","lender_name.name":"824186b6743facb21d1dfa55c8c6299a","lender_name.created_at":"1fa2ca5fc7b5b203db6e7afe4f26e0f2","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','a218548ad17734d9517795b3ae42086d0be8be136eb32321dc4bcef73fac16e1');
INSERT INTO "chain_link" VALUES(548,'lender_name','544','stored','{"lender_name.id":"bac8f90a8fa18791beda1a2a731d3ad2","lender_name.lender":"18f4e7e701af6e7b8a651d4504abe5fc","lender_name.name":"ad3552483b63b6773457375c368c0122","lender_name.created_at":"7445f1d6d3351afe032f3797172a06d7","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','6b7e52499e94fa3d462157edbb223cc9a32e0e5663785161757426aa5146c4e5');
INSERT INTO "chain_link" VALUES(549,'lender_name','545','stored','{"lender_name.id":"2bcb1f13eb2379c8e43accc9be274e7e","lender_name.lender":"e83f080c5f5328cf3a1caeeddd9fd3cb","lender_name.name":"e54c64945b4f6c90341b353220e3611d","lender_name.created_at":"29452007d9df44f2b9e4513b1ba5a851","lender_name.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:13.000000','121d489559bc43d87bf168dfc5cc12687d6947cef63bec10467d59997367f117');
INSERT INTO "chain_link" VALUES(550,'event','3','stored','{"event.id":"06d033ece6645de592db973644cf7357","event.action":"78b6f01cefe852b8e327c257cfe3174e","event.summary":"a93d61757621ec3b8e0b26c8c981e765","event.detail":"5e7565f0d226647df66d8cfab52cf6f8","event.created_at":"2e26e16d2af1e9c7499d48705aefb915","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:19.000000','245994a49f49cd724602b871ee8eb50666594fecd4b509c2f9650b63e5c526f7');
INSERT INTO "chain_link" VALUES(551,'delivery','2','stored','{"delivery.id":"038966de9f6b9a901b20b4c6ca8b2a46","delivery.period":"078e99311dfbcb1d2978aad8cc057ab7","delivery.kind":"ca0c165ae35e806038f2aa1d339e63b2","delivery.available_on":"adaef3296d8de61898d891a7debe1c92","delivery.availability":"b48a3d7653882a5b4f13faee42692e56","delivery.source_name":"4fcb067cd5fd06f916bf1e85edd3f038","delivery.source_sha256":"267ac48707cc2235c8d030cf7b7ab9db","delivery.file":"4bd2a4cb1435916d6106d163b9ee83a7","delivery.block":"","delivery.replaces_id":"","delivery.rows":"b2b9a41cd0cbadf1ba33a25599abbedc","delivery.debtors":"66e7ff50b3d423ac1608a1c537613e5b","delivery.lenders":"c6525896684c7616677ab273f27391d1","delivery.repeats":"080a9ed428559ef602668b4c00f114f1","delivery.amount":"ff7e54664263b1e32dd49dd6a30c6841","delivery.median_amount":"b515db34c0ad0b538d398c6d6ef14eb4","delivery.notices":"41964795acd16e5a8cdb85c9036a12f4","delivery.created_at":"a1daa4c8a60ad7f6ed6c3e23cf1d1ccb","delivery.created_by":"282299f84b50e49b78aea67efad43340","delivery_total.delivery_id":"7bae711879d828cc853813990cde1b60","delivery_total.lender":"d973a8050010ae6d403a168a0abc63b3","delivery_total.level":"e752126120637281b6bb381be03a4d59","delivery_total.company":"4ef04bc3b6b60ca201b302df717a7a8f","delivery_total.rows":"41857f826168df9d01326691ffb6a75a","delivery_total.amount":"2635cb855a775e5829a3d1d4d0a87670"}','2026-04-30 12:09:20.000000','8502e034574336a008801cb3b55f8707738ba760e188738492825ce8380abaa8');
INSERT INTO "chain_link" VALUES(552,'delivery_period','2','stored','{"delivery_period.delivery_id":"5598a49ce8ba278422bf8c72b48a2302","delivery_period.period":"1e4c2d987d6681ed7623277cf49ac439","delivery_period.lender":"3632b665345e75b9653eca653031f3c8"}','2026-04-30 12:09:20.000000','a62c9d697727342578d81c8ac7853d5bcee6c57c14de39e00e5bec532f348d31');
INSERT INTO "chain_link" VALUES(553,'event','4','stored','{"event.id":"46b1884167c4edd308bcf0c04163dd02","event.action":"78b6f01cefe852b8e327c257cfe3174e","event.summary":"d0a7098b2f51bdd884527a9d4fe0d1a7","event.detail":"f16c2be59c1577cc6d2a63317e821d73","event.created_at":"32cd3d16a37eb99bc1c0e4dfb34f535c","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:26.000000','70f5a94d475a4a5dcbb4a62d9b602cd20e998d20287c19d969125b81cf8d1bef');
INSERT INTO "chain_link" VALUES(554,'delivery','3','stored','{"delivery.id":"06d033ece6645de592db973644cf7357","delivery.period":"4899bcb79a841ae5ed1de0850425dff9","delivery.kind":"ca0c165ae35e806038f2aa1d339e63b2","delivery.available_on":"88656fa0d93a476180d1c87ac9b08186","delivery.availability":"b48a3d7653882a5b4f13faee42692e56","delivery.source_name":"3ce2497fbf39350f856d4e5370004397","delivery.source_sha256":"34e4f63d073d7f4c62b9af0e3279d7a7","delivery.file":"ce3782a49d5903b9b71bea875928e98c","delivery.block":"","delivery.replaces_id":"","delivery.rows":"8b303d7783c79e7b724d41658980d89a","delivery.debtors":"7eed4eaa7707181f17eb4109971db058","delivery.lenders":"c6525896684c7616677ab273f27391d1","delivery.repeats":"d0bca111f8628137adc4c16f123496dc","delivery.amount":"360abf97c0116e8208b2deeaaf62bbc7","delivery.median_amount":"5613deb2f40ad373c7626ade7e0dcf7b","delivery.notices":"cf1cbb66a638b4860a516671fb74850e","delivery.created_at":"1c342c51a268a29a5f654f8def82ecff","delivery.created_by":"282299f84b50e49b78aea67efad43340","delivery_total.delivery_id":"87d7e677dac81afebc827656999b5c63","delivery_total.lender":"f9de3933f5e22013d43c7cebb19c026f","delivery_total.level":"57ba264eb2cfd6c1b956761324226481","delivery_total.company":"953fd38b00687f3614f6e7dcf8f766f8","delivery_total.rows":"3605a19cb00b9e6241545dd952376a6b","delivery_total.amount":"efd12c3043f0a6c386b2e39710cec1a9"}','2026-04-30 12:09:27.000000','f4efccc106077108f349bf87446573edc4fdd2d506ae0338a00a9548c383ca76');
INSERT INTO "chain_link" VALUES(555,'delivery_period','3','stored','{"delivery_period.delivery_id":"488215d837499f4f6c85e630d6c37c08","delivery_period.period":"e7c55c9e4cd5be836757f989a5b1d263","delivery_period.lender":"5844766854e512bc331534365f74c0ae"}','2026-04-30 12:09:27.000000','2b0133eaea9cf41fcb05a5b8fd0d8517864ebb3cb2f5040cd62f2377aea3dbab');
INSERT INTO "chain_link" VALUES(556,'event','5','stored','{"event.id":"1ae3592f8248c3f879b56afe3f2ce6aa","event.action":"78b6f01cefe852b8e327c257cfe3174e","event.summary":"3d146031e557497b11464027b8d739d3","event.detail":"9883c8e438e86a0c740628f9c80fbda4","event.created_at":"35f524239707be569804bf9267290a36","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:33.000000','99bee329269a867785b4cd67eba8a0aac028310201bd150a671883c7b17590dd');
INSERT INTO "chain_link" VALUES(557,'delivery','4','stored','{"delivery.id":"46b1884167c4edd308bcf0c04163dd02","delivery.period":"4a10f8247a4f190467d006b6fefe55ab","delivery.kind":"ca0c165ae35e806038f2aa1d339e63b2","delivery.available_on":"5931345e9f4f1d057b5897b1900291fc","delivery.availability":"b48a3d7653882a5b4f13faee42692e56","delivery.source_name":"8c0d62e683da917de987453c16e39f71","delivery.source_sha256":"d39bab12830bfa6696d85fddff51a24b","delivery.file":"72e9c1345dbc8e173b9024db6c3d0593","delivery.block":"","delivery.replaces_id":"","delivery.rows":"5fb6526ed57d24d42814dce7d26e6987","delivery.debtors":"7eed4eaa7707181f17eb4109971db058","delivery.lenders":"5c441ccce965fb3da22f42aa850da25c","delivery.repeats":"d0bca111f8628137adc4c16f123496dc","delivery.amount":"43368e0be50e300fd0c4b96c027bc4aa","delivery.median_amount":"08144602f8dfe38c748455b9168ecf1f","delivery.notices":"cf1cbb66a638b4860a516671fb74850e","delivery.created_at":"55f571962c90f2e0cae4fff66d6db32c","delivery.created_by":"282299f84b50e49b78aea67efad43340","delivery_total.delivery_id":"af442a9472fe695105701e9e26de6879","delivery_total.lender":"2f2a97ca5c3e890a6a8daebb286781ff","delivery_total.level":"c9acb6917b7e0305d0a58105264bddbf","delivery_total.company":"69d4a9e04bee67ba02cbdba1c0aa85e0","delivery_total.rows":"57bab648b84b0f6347d01414ee8fd11f","delivery_total.amount":"a68fdb8ac04314692bce23161879f1dc"}','2026-04-30 12:09:34.000000','640f1c5fd87d25ce2b5fb2ae0ec4633383e132285ad600b2426cdd009eb3db5e');
INSERT INTO "chain_link" VALUES(558,'delivery_period','4','stored','{"delivery_period.delivery_id":"29decfc3ac5dd731655bfff5de0b9789","delivery_period.period":"ad281c745d2dd082446a00d5c113714f","delivery_period.lender":"65802442efbbe011b521ff3d58e7a987"}','2026-04-30 12:09:34.000000','fcf686c10936863f5e90b859cb7d681104735ec5b4ca070ff057b0237f655cd1');
INSERT INTO "chain_link" VALUES(559,'event','6','stored','{"event.id":"fe94b827f0455bee6f4a6a265286f827","event.action":"426380e80d99d2904c89c60aa99d7c83","event.summary":"9f1c20d07e23f5287586a95097ba06fe","event.detail":"3a952cffc534c38e143d52571b9ecc5d","event.created_at":"7b1e5ad053251fabba42c13c3decd4c7","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:38.000000','77b21a3d57fd935420da2e66c10ede8c619c8f3e6fb08a87c124b847896c06ef');
INSERT INTO "chain_link" VALUES(560,'book','1','stored','{"book.id":"080a9ed428559ef602668b4c00f114f1","book.as_of":"2fe0d9ef3ce706fcacb14d166fbdd7dd","book.source_name":"a9c3f610953f532417b572ea4d81bbfe","book.source_sha256":"844a4f0eb6c32e5d1dbefe4c164d2a01","book.file":"9f58d577b32d222e8d452a7e81f44ed8","book.loans":"cf898e079ee71e303468636c3d556a4b","book.debtors":"49e165525ebdb26f765e7bbab7689c47","book.principal":"be19675f95f1012287dfe24991e90ed1","book.accrued_interest":"bff68bc8ce6ee6b601d960e4539ebd64","book.exposure":"b22a576fc3c5a942f53a4c85daf30dd8","book.options":"7b69d7de83ace86f2d0f0fafd7711139","book.notices":"7e5d7f26a1cb0b7620a83c6b687308f3","book.created_at":"d5e38e8846b92b67cc177091d446f232","book.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:39.000000','bfa503001c7e3ea0c18f67373731511667c38dcb5e0dc46d0431ee4224a1475c');
INSERT INTO "chain_link" VALUES(561,'event','7','stored','{"event.id":"589ffd3acf522ae81192579f297589e9","event.action":"0a7e2894f07557aec4faa10f21d287c0","event.summary":"ae42c639a522e572d4f033f79e3239cc","event.detail":"fe1c875ef93690588a49e9a21d4ab324","event.created_at":"29a3c733c390be8c93b50c8bb62d0b23","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:43.000000','74dbc02a9e83763bd4f284278fc32547079f4d407ddab360e0861874de970cc6');
INSERT INTO "chain_link" VALUES(562,'run','1','stored','{"run.id":"080a9ed428559ef602668b4c00f114f1","run.as_of":"2fe0d9ef3ce706fcacb14d166fbdd7dd","run.book_id":"080a9ed428559ef602668b4c00f114f1","run.delivery_id":"080a9ed428559ef602668b4c00f114f1","run.next_delivery_id":"038966de9f6b9a901b20b4c6ca8b2a46","run.prior_run_id":"","run.rulebook":"a8debeb66a957d9f691b2d1c004ba88e","run.settings":"2526db072ce9d160fcff54578730648b","run.inputs":"f2cfa903a597785fcfb65313720084e7","run.program_version":"1c24ebef5e89d678a3a070e3b5c7cd68","run.notices":"7e5d7f26a1cb0b7620a83c6b687308f3","run.debtors_file":"6010f79290d058d3243dbb2277a5c064","run.loans_file":"e8895f0fc2c185af7c601c97ab9e0463","run.features_file":"","run.created_at":"2cfa09f3b1bed9782f5811424a282c23","run.created_by":"282299f84b50e49b78aea67efad43340","run.allowances_file":"","run_total.run_id":"cf3bdd090c09674e43fe5ac1edee6ef8","run_total.dimension":"79ebae4a6332616e65b76c1194ba3bdd","run_total.value":"a2fb508dba24099dfdd2cc6143ef08e9","run_total.category":"5cc0827381e2ed857e5612c05df1c9b6","run_total.debtors":"77797d792464384e118b422edde9f19a","run_total.loans":"9a75606c91193521b5ce10b2122bf9f7","run_total.principal":"eb94e09b2a7cf0b0bc07122718c826fd","run_total.accrued_interest":"fc28f356c7a70e904b40ab8f89bc505d","run_total.exposure":"0ef79eb367dee94396be3072c3a4e024","run_total.exempt":"1d6ac12f0659e64cd8a966d43b9804a6","run_total.part_a":"1d6ac12f0659e64cd8a966d43b9804a6","run_total.part_interest":"1d6ac12f0659e64cd8a966d43b9804a6","run_total.part_b":"1d6ac12f0659e64cd8a966d43b9804a6","run_total.part_rest":"0ef79eb367dee94396be3072c3a4e024","run_total.provision":"49d7cbc6c637c3920c4d46f0976cd2ab","run_total.discrepancy_cost":"1d6ac12f0659e64cd8a966d43b9804a6","run_total.gross_expected_loss":"1d6ac12f0659e64cd8a966d43b9804a6","run_total.expected_loss":"1d6ac12f0659e64cd8a966d43b9804a6","run_total.expected_extra_provision":"1d6ac12f0659e64cd8a966d43b9804a6","run_total.ifrs9_loans":"9a75606c91193521b5ce10b2122bf9f7","run_total.ifrs9_allowance":"1dec7ce2b01c8699b8086f28765569ff","run_total.ifrs9_provision":"49d7cbc6c637c3920c4d46f0976cd2ab","run_flow.run_id":"9e07ab64261fb6803c6572f7b5c3098e","run_flow.kind":"66689b46cb8a4482b0d5b34970c210e9","run_flow.origin":"71e8dbee65e8ca63eea8ce9803b881f1","run_flow.destination":"71e8dbee65e8ca63eea8ce9803b881f1","run_flow.count":"0d54f967a1974d4e25c81acab6177c20","run_flow.exposure":"f1a14222776259f1c0e46b8af3387c4f","run_flow.provision":"2a08979e8002252124e861b2816490b0","run_allowance.run_id":"","run_allowance.dimension":"","run_allowance.value":"","run_allowance.stage":"","run_allowance.loans":"","run_allowance.exposure":"","run_allowance.allowance":"","allowance_follow_up.run_id":"","allowance_follow_up.stage":"","allowance_follow_up.forecast_run_id":"","allowance_follow_up.last_run_id":"","allowance_follow_up.loans":"","allowance_follow_up.defaults":"","allowance_follow_up.vanished":"","allowance_follow_up.expected_loss":"","allowance_follow_up.written_off":"","allowance_follow_up.recovered":"","allowance_follow_up.held":"","allowance_follow_up.expected_defaults":"","allowance_follow_up.defaults_variance":"","allowance_follow_up.loss_variance":"","run_card.run_id":"","run_card.purpose":"","run_card.role":"","run_card.card_id":"","run_card.debtors":"","run_card.psi":"","score_count.run_id":"","score_count.card_id":"","score_count.characteristic":"","score_count.bin":"","score_count.count":"","reading.run_id":"888594ece28e5e9a6bac991af04bfbfc","reading.purpose":"1d20f785ded1e360e8a68d7be7ad85e4","reading.role":"1d20f785ded1e360e8a68d7be7ad85e4","reading.name":"82dda7faced2a00cb7d74643cde827bf","reading.subject":"1d20f785ded1e360e8a68d7be7ad85e4","reading.size":"55e1de02bcb7f4ef27ab32b2d0b28fae","reading.value":"85dedeb21fae8e1fca5f0849953bda50","reading.base":"","reading.error":"","reading.p_value":"","reading.points":"","reading.cohort":"","reading.independent":"","largest_debtor.run_id":"0839c65fba0226ca85da7a87e856f15f","largest_debtor.place":"0da51317c9383cdd62e2f92f94946818","largest_debtor.debtor_id":"4c53894dd4a46e2f41c803e3944c281b","largest_debtor.debtor_name":"f57397a703cb1b2b11c1a5bb353c59e0","largest_debtor.category":"8e3d8f3016804eb50bff8dfd1d8dcc54","largest_debtor.exposure":"9469bb0cea11a6def015e2eb35b966f6","largest_debtor.provision":"524daf4f5339f5ccddde5c03b66923ef","cohort.id":"","cohort.purpose":"","cohort.scored_run_id":"","cohort.last_run_id":"","cohort.measured_run_id":"","cohort.forecast":"","cohort.leavers_forecast":"","cohort.at_stake":"","cohort.cost":"","cohort_score.cohort_id":"","cohort_score.role":"","cohort_score.score":"","cohort_score.goods":"","cohort_score.bads":"","cohort_score.leavers":""}','2026-04-30 12:09:49.000000','75b2901ba793680703bf57706222eaad7873ff6881552ae1386aaeea4fbda85d');
INSERT INTO "chain_link" VALUES(563,'event','8','stored','{"event.id":"a8f2ecf6c811b67c050190173c8b89ce","event.action":"a93e334e29a56d83a0da5893c84e9b3b","event.summary":"39285df0caa714dc570e8f88d9b37a6c","event.detail":"781c470c2a22ce523bd358e50d47400c","event.created_at":"f7af9611decb06bf7e4659a4102eb19c","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:53.000000','39dff9c98537ef3fe451282e13dd1aa9da0de0097afea158074de77fd59b8317');
INSERT INTO "chain_link" VALUES(564,'scenario_total','1/811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd','stored','{"scenario_total.run_id":"e61b9f584dbe27741cef6e9ee440831d","scenario_total.scenario":"dd01c52202e3b9b28717f42853e3a9a1","scenario_total.category":"6c9414b7c0511710546c6e6c469da903","scenario_total.debtors":"7db55b78ec76f8796ac91bf90923df78","scenario_total.exposure":"67131d9572c10b88a6bc3514f022f839","scenario_total.provision":"b93bc092e22af18680568e6aff51ca56","scenario_total.expected_loss":"3d5812abc84c11768aa73a732c85d75d"}','2026-04-30 12:09:54.000000','4006c5716575a9580bf188ac3303488d75812ee9d48250c488bdfc6e7d035b8c');
INSERT INTO "chain_link" VALUES(565,'scenario_total','1/fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e','stored','{"scenario_total.run_id":"e61b9f584dbe27741cef6e9ee440831d","scenario_total.scenario":"49cc63137e86127fc6053d292120c95e","scenario_total.category":"6c9414b7c0511710546c6e6c469da903","scenario_total.debtors":"7db55b78ec76f8796ac91bf90923df78","scenario_total.exposure":"67131d9572c10b88a6bc3514f022f839","scenario_total.provision":"b93bc092e22af18680568e6aff51ca56","scenario_total.expected_loss":"3d5812abc84c11768aa73a732c85d75d"}','2026-04-30 12:09:54.000000','a3dbcede0dddeb9a18af9ef6fd7c4eb425b147d3d7b9afd9886e31ebe3e199f1');
INSERT INTO "chain_link" VALUES(566,'scenario_total','1/266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39','stored','{"scenario_total.run_id":"e61b9f584dbe27741cef6e9ee440831d","scenario_total.scenario":"959a17b3590c113fa6ed326d8c5e0d89","scenario_total.category":"de94d569f18fb07d9d1d0dad9d754576","scenario_total.debtors":"7db55b78ec76f8796ac91bf90923df78","scenario_total.exposure":"67131d9572c10b88a6bc3514f022f839","scenario_total.provision":"c865c71616894284a4513511d796f653","scenario_total.expected_loss":"3d5812abc84c11768aa73a732c85d75d"}','2026-04-30 12:09:54.000000','f23c1c47f9b06febee249d978b688a2e873995dada1979f3056381ed48765eaa');
INSERT INTO "chain_link" VALUES(567,'closing','1','stored','{"closing.id":"080a9ed428559ef602668b4c00f114f1","closing.month":"4899bcb79a841ae5ed1de0850425dff9","closing.version":"080a9ed428559ef602668b4c00f114f1","closing.run_id":"080a9ed428559ef602668b4c00f114f1","closing.settings":"2526db072ce9d160fcff54578730648b","closing.created_at":"ca3cb4900bd4455fa6605a600a4a9e49","closing.created_by":"282299f84b50e49b78aea67efad43340","closing.requested_by":"","closing_scenario.closing_id":"9e07ab64261fb6803c6572f7b5c3098e","closing_scenario.name":"c2cc5deb571c94c6a172997e51b8286f","closing_scenario.scenario":"4ee54afa1eb0dcc1d1a11316d87f3c0c","closing_scenario.fault":"","journal_entry.id":"49a64717d5d4cb19952e6eac2946415c","journal_entry.closing_id":"e61b9f584dbe27741cef6e9ee440831d","journal_entry.dated_on":"4203c926aae1a9e13f5af55542f15f0a","journal_entry.movement":"384a8d94e26d0b7ae77bff572c2aef57","journal_entry.provision":"884935dc3364dbfecc3828ff954756be","journal_entry.debit_account":"24a061a81e72593f51aa162b28a0b3b7","journal_entry.credit_account":"ae9309a0ce48eb463a600e8f397e8440","journal_entry.amount":"b93bc092e22af18680568e6aff51ca56","journal_entry.withdrawn_month":""}','2026-04-30 12:09:54.000000','38f352dbb02c6ad89bc33d7daf612f14083f9ed2d46761674ae80c1a90c04886');
INSERT INTO "chain_link" VALUES(568,'event','9','stored','{"event.id":"16390873ae6b6a173fc894a873bab022","event.action":"a662bc6a43859d46cf033a3336963972","event.summary":"4be7159d7f09623792f12f6cdcc73d12","event.detail":"70563ecb1086737d582b173d158bd2d1","event.created_at":"acabf573f1589c120aa8cbc76961d221","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:09:59.000000','661f7d7f21f59976eda251624db97ec4c41567b4aee7a9c41591fb5b570284e1');
INSERT INTO "chain_link" VALUES(569,'card','1','stored','{"card.id":"080a9ed428559ef602668b4c00f114f1","card.document":"c3643797e5be7b0d8fbf7d8f1d45d813","card.name":"282299f84b50e49b78aea67efad43340","card.purpose":"ed954e41fa3f395cec1efad3a62700fe","card.version":"080a9ed428559ef602668b4c00f114f1","card.created_at":"6d1d3db1ae552e7ca8f25438c443c180","card.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:00.000000','a236460d190520f9237e28040a37e660590d6492b4ac12b771a80925c56924ad');
INSERT INTO "chain_link" VALUES(570,'deployment','1','stored','{"deployment.id":"080a9ed428559ef602668b4c00f114f1","deployment.purpose":"ed954e41fa3f395cec1efad3a62700fe","deployment.role":"3a35ecd71ad4e2a551ee5ebc204cbf47","deployment.action":"a662bc6a43859d46cf033a3336963972","deployment.approved_by":"282299f84b50e49b78aea67efad43340","deployment.card_id":"080a9ed428559ef602668b4c00f114f1","deployment.effective_on":"","deployment.reason":"48a4e7239298f4ba3c9cd0b729184e92","deployment.previous_id":"","deployment.created_at":"60c77a8bd99ebe3fa277e704983848e9","deployment.created_by":"282299f84b50e49b78aea67efad43340","deployment.requested_by":""}','2026-04-30 12:10:00.000000','d1725265d89ffd2f2ddbb3de6443f01bed4ce4ec2e711e6f4693857b12c5d399');
INSERT INTO "chain_link" VALUES(571,'event','10','stored','{"event.id":"41164c427f4cf681cc1b50eaf1a175e3","event.action":"a662bc6a43859d46cf033a3336963972","event.summary":"cd179c788c5f0a91d1d4045d62698a00","event.detail":"d0418a35afb2d1f49380f00ebae2368d","event.created_at":"44d7a2fa872ef10a01dadff36c30b2d2","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:04.000000','674d9143a7906d66ea8c6332de370d65c7fcec88cbb085f445ea23142f9dcf53');
INSERT INTO "chain_link" VALUES(572,'card','2','stored','{"card.id":"038966de9f6b9a901b20b4c6ca8b2a46","card.document":"5f288a8598c64da3481a4d853cc76342","card.name":"0fcd1ac70dfc53903bfcf1fe29a9e4a7","card.purpose":"dcf2ddc8afe730e14bf68d19870e4222","card.version":"080a9ed428559ef602668b4c00f114f1","card.created_at":"a7f7ccfee7ed0a4658e05c1f5b238d49","card.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:05.000000','0cad2858282fdb96c5e91ef9a6db3c65c24315735f56b3d31a670fccb1633f21');
INSERT INTO "chain_link" VALUES(573,'deployment','2','stored','{"deployment.id":"038966de9f6b9a901b20b4c6ca8b2a46","deployment.purpose":"dcf2ddc8afe730e14bf68d19870e4222","deployment.role":"3a35ecd71ad4e2a551ee5ebc204cbf47","deployment.action":"a662bc6a43859d46cf033a3336963972","deployment.approved_by":"282299f84b50e49b78aea67efad43340","deployment.card_id":"038966de9f6b9a901b20b4c6ca8b2a46","deployment.effective_on":"","deployment.reason":"48a4e7239298f4ba3c9cd0b729184e92","deployment.previous_id":"","deployment.created_at":"e62a2087d9abbcc8dd7966ec1cf6950d","deployment.created_by":"282299f84b50e49b78aea67efad43340","deployment.requested_by":""}','2026-04-30 12:10:05.000000','d168569cca3b8bfb2a414dc1f7ba8e60a31b770b26863b0c80e3a0a57fa90c7f');
INSERT INTO "chain_link" VALUES(574,'event','11','stored','{"event.id":"95bce61a71a78185f4b6f8f25fc69861","event.action":"9cdc8d2c288cda9b7f76f28671971ad3","event.summary":"381537e89e052e5486ffb1c0abc1984b","event.detail":"d93580e72c7b09c2e29b61c0aba376e1","event.created_at":"2f99a3b8694fc996531d6da1cd42f18c","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:10.000000','eea08b393b4f7738da2c2aa303053587cb0d38cb51b042ef6216923976e9ca4f');
INSERT INTO "chain_link" VALUES(575,'write_off_import','1','stored','{"write_off_import.id":"080a9ed428559ef602668b4c00f114f1","write_off_import.source_name":"7220c8f2835034e11700e1e737cbfcbe","write_off_import.source_sha256":"b4a0312f7048b90b9265697f3d0886d6","write_off_import.events_sha256":"1a2db29f81677c185bf74edaa35539d5","write_off_import.last_closing_id":"080a9ed428559ef602668b4c00f114f1","write_off_import.created_at":"f7fa2f2a8bbb328dcef334eaab02226a","write_off_import.created_by":"282299f84b50e49b78aea67efad43340","write_off.import_id":"080a9ed428559ef602668b4c00f114f1","write_off.number":"080a9ed428559ef602668b4c00f114f1","write_off.loan_id":"ef7b6a6ba589c99014d6d7174b7c8c48","write_off.happened_on":"5286ad30a42d2331b2a8964dd0eb51e5","write_off.written_off":"fd522a3224b734c66278ebd3d306cb41","write_off.recovered":"d0bca111f8628137adc4c16f123496dc","write_off_repeat.stored_by":"","write_off_repeat.first_number":"","write_off_repeat.import_id":"","write_off_repeat.last_number":""}','2026-04-30 12:10:11.000000','a7ce3909669013f2e4da2ce9ffb49353fe66b69b004aea0d693c39a03a48bf10');
INSERT INTO "chain_link" VALUES(576,'event','12','stored','{"event.id":"568f15e9fe7bcf0adbe2836f7b2c521a","event.action":"426380e80d99d2904c89c60aa99d7c83","event.summary":"a1f23793acbbace2b6854f1d4e04315f","event.detail":"f97155610c48e383385348664bb9fb5e","event.created_at":"45e3629783f497a93a9ace688a71565c","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:15.000000','beae3d384e4d75863a430aabe2823bcb45d8ba01cd127b76ad00519ba8ee4a4d');
INSERT INTO "chain_link" VALUES(577,'book','2','stored','{"book.id":"038966de9f6b9a901b20b4c6ca8b2a46","book.as_of":"1fa33f70dbe4a47972f12e1b1179bc81","book.source_name":"ad506433765cea1c9a8b5aa7cda2a6c8","book.source_sha256":"6e4c9dc8f979de2b9645a453307c6147","book.file":"92e034f9bddfa29f3b5405a6c5c21393","book.loans":"cf898e079ee71e303468636c3d556a4b","book.debtors":"49e165525ebdb26f765e7bbab7689c47","book.principal":"fb91e74c2b746c60bb5df08004e36ecb","book.accrued_interest":"9fd818a1aa5aeef410c4f73589912705","book.exposure":"d48fb0466403a5ca1252aa4be1c42d13","book.options":"5005d9b047a49f08961a15a085347579","book.notices":"7e5d7f26a1cb0b7620a83c6b687308f3","book.created_at":"35bcf8c90d73d87cf1eadc30e24d48ea","book.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:16.000000','c48e6da78e76815d253f84effcb02302b8fe02edb3036f548dae85ebd94a05ff');
INSERT INTO "chain_link" VALUES(578,'event','13','stored','{"event.id":"525ec3b5ad9afc0f09a5f7e0eb865e97","event.action":"0a7e2894f07557aec4faa10f21d287c0","event.summary":"f84100c91465bc59ebdcbb28741b72ca","event.detail":"009463288d955e0ddf3c9f9501f2795e","event.created_at":"1c3bbdde0ae9eb877bc0d580f5269fdf","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:20.000000','16eba93ba004daf3a8685edc4725a57632df87de19ea3c09e17dc1a3762e8002');
INSERT INTO "chain_link" VALUES(579,'run','2','stored','{"run.id":"038966de9f6b9a901b20b4c6ca8b2a46","run.as_of":"1fa33f70dbe4a47972f12e1b1179bc81","run.book_id":"038966de9f6b9a901b20b4c6ca8b2a46","run.delivery_id":"038966de9f6b9a901b20b4c6ca8b2a46","run.next_delivery_id":"06d033ece6645de592db973644cf7357","run.prior_run_id":"080a9ed428559ef602668b4c00f114f1","run.rulebook":"a8debeb66a957d9f691b2d1c004ba88e","run.settings":"2526db072ce9d160fcff54578730648b","run.inputs":"d030b3370526d27efde2c627e9e4c6c1","run.program_version":"1c24ebef5e89d678a3a070e3b5c7cd68","run.notices":"47c11ad1cf86e302b3a632a4f167358e","run.debtors_file":"b4400cc353e2f3329a73ca2dd733b7a1","run.loans_file":"c8ccc72ebed8eef7704bc15e663dd4d0","run.features_file":"6a16d87ac0bc30f1b55bf36ac8991b87","run.created_at":"d3a50f9589dc5c586011a68c269fd740","run.created_by":"282299f84b50e49b78aea67efad43340","run.allowances_file":"6fb4dad4a625526f4c612b4a0f62d011","run_total.run_id":"fddf26e699708ff3e8da6ee47c9b9dea","run_total.dimension":"780531de5f57591ec71ae84b5d0beeac","run_total.value":"fd546cbde537951d4a2555e45babd1b4","run_total.category":"4a4ec1bf19180bfd301baa53e9f5bc97","run_total.debtors":"26e9fe2da5a1fbd609078073e50af624","run_total.loans":"f755cc81c81296aba5b28d329a1b7420","run_total.principal":"d58bcb29702bb2525f33bfd6cd818e51","run_total.accrued_interest":"ab61199cb0f69437aed9687d08e6bcdc","run_total.exposure":"5e6b83bed0b083c3896ddc9f0ead3a50","run_total.exempt":"8f2231347942acdc1f9dd5db3c011052","run_total.part_a":"8f2231347942acdc1f9dd5db3c011052","run_total.part_interest":"8f2231347942acdc1f9dd5db3c011052","run_total.part_b":"8f2231347942acdc1f9dd5db3c011052","run_total.part_rest":"5e6b83bed0b083c3896ddc9f0ead3a50","run_total.provision":"f02bdd249735f25c275dd8123df0a57c","run_total.discrepancy_cost":"8f2231347942acdc1f9dd5db3c011052","run_total.gross_expected_loss":"c754104e71930b8155652235eeb9bb55","run_total.expected_loss":"c95378bff578040ec3e061b8678882b4","run_total.expected_extra_provision":"8f2231347942acdc1f9dd5db3c011052","run_total.ifrs9_loans":"f755cc81c81296aba5b28d329a1b7420","run_total.ifrs9_allowance":"ab71d7bec8a0e7dd6ced43aa5d91ff81","run_total.ifrs9_provision":"f02bdd249735f25c275dd8123df0a57c","run_flow.run_id":"7c091f56e72912cd90bfeba6b902f755","run_flow.kind":"e96a4ce0960cb1e9e5d5fda05cdbf1fb","run_flow.origin":"bf792f9ac3cbbeca30f85a6435e00a42","run_flow.destination":"9d6baa2409627147a5c2c445e820fd48","run_flow.count":"265a802a3f86cb64be2522996308dd9e","run_flow.exposure":"1169038387cddf26b991dbc4ba0a3842","run_flow.provision":"372a5118d432a9a46af804aa8c88f030","run_allowance.run_id":"1ad6041faf516d0043ca4b91348ab8c8","run_allowance.dimension":"115c915aaac9a5beb37c1a4fcc3c4546","run_allowance.value":"debe35509ff23b36a2e588637669d737","run_allowance.stage":"e61b9f584dbe27741cef6e9ee440831d","run_allowance.loans":"816a32345a8dc1d0e84d71bc77dfe79a","run_allowance.exposure":"4ff5c4d2326316de13354f08ca4e0cf2","run_allowance.allowance":"2310530ace3592cebc937775a1cfe42d","allowance_follow_up.run_id":"","allowance_follow_up.stage":"","allowance_follow_up.forecast_run_id":"","allowance_follow_up.last_run_id":"","allowance_follow_up.loans":"","allowance_follow_up.defaults":"","allowance_follow_up.vanished":"","allowance_follow_up.expected_loss":"","allowance_follow_up.written_off":"","allowance_follow_up.recovered":"","allowance_follow_up.held":"","allowance_follow_up.expected_defaults":"","allowance_follow_up.defaults_variance":"","allowance_follow_up.loss_variance":"","run_card.run_id":"038966de9f6b9a901b20b4c6ca8b2a46","run_card.purpose":"ed954e41fa3f395cec1efad3a62700fe","run_card.role":"3a35ecd71ad4e2a551ee5ebc204cbf47","run_card.card_id":"080a9ed428559ef602668b4c00f114f1","run_card.debtors":"49e165525ebdb26f765e7bbab7689c47","run_card.psi":"54fa5d3d1fe41b5549106f13bfceabb6","score_count.run_id":"60a75bb1066e9319dd02d4d9af8e69d3","score_count.card_id":"4370b430a9147a65d9090fe4d5f36be8","score_count.characteristic":"3082b6394977c0ca3a24b0175594051a","score_count.bin":"ba21a07e9decbfc13436a70578946259","score_count.count":"e6270e4b7dd7cc2c63e54d3cfa2f9ef8","reading.run_id":"1d80f4fdc702aee3a6bc9925152a06ca","reading.purpose":"ca073c570368beefd2eeb62bf49614ef","reading.role":"0324793f2c2c6e108e4e6fc82223f00b","reading.name":"da5307ffcea667e81f84c3162d32fe88","reading.subject":"58aa62c8a797a49ddbfbb847cd7a628b","reading.size":"120385df8dafea248edfe79c7571cffe","reading.value":"6f95f704e4a422572d878e1b035a9f39","reading.base":"b0d7d0b257200482b418d40f9451262c","reading.error":"79a075f76c24a99f3cf67168126d84b5","reading.p_value":"65202fa3c4f91f9f75972e71d1d7dff9","reading.points":"af8e178782d3bbe11feb94325174d41d","reading.cohort":"","reading.independent":"","largest_debtor.run_id":"886e179b553fa67e4e92cc1e5cdb5b1a","largest_debtor.place":"0da51317c9383cdd62e2f92f94946818","largest_debtor.debtor_id":"b59357e9ce148c2726bfa2a303242f5d","largest_debtor.debtor_name":"c24bbebf58eb81b95b08004827068b97","largest_debtor.category":"8e3d8f3016804eb50bff8dfd1d8dcc54","largest_debtor.exposure":"c81ff106c2f8e4f11c3589d5ca9a3e57","largest_debtor.provision":"835968e2478c338e62cc9dd148e25bf8","cohort.id":"","cohort.purpose":"","cohort.scored_run_id":"","cohort.last_run_id":"","cohort.measured_run_id":"","cohort.forecast":"","cohort.leavers_forecast":"","cohort.at_stake":"","cohort.cost":"","cohort_score.cohort_id":"","cohort_score.role":"","cohort_score.score":"","cohort_score.goods":"","cohort_score.bads":"","cohort_score.leavers":""}','2026-04-30 12:10:26.000000','86838d02a3f9505ecdfcf7493a3d0f0aa89caaad61f35f382942b8f1b352bdf8');
INSERT INTO "chain_link" VALUES(580,'event','14','stored','{"event.id":"b8d52dc8aa20e6a056357c967c95447d","event.action":"a93e334e29a56d83a0da5893c84e9b3b","event.summary":"1865ceec8fc461997e3ff3dffe3459f9","event.detail":"1d9e2d8cb7af0a6ad06bf24ee07baf57","event.created_at":"22c5bf9c746430de54f9ffa886b4a23d","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:30.000000','b1d8207f9aa5454a2f3729e69abae542b155f6bcd4a8e73321d8be6199ee23c5');
INSERT INTO "chain_link" VALUES(581,'scenario_total','2/811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd','stored','{"scenario_total.run_id":"038966de9f6b9a901b20b4c6ca8b2a46","scenario_total.scenario":"84c531b8d802ad17c2fe9ad43df6bdae","scenario_total.category":"43de3a417d75f4818c5a553268b80ce3","scenario_total.debtors":"49e165525ebdb26f765e7bbab7689c47","scenario_total.exposure":"d48fb0466403a5ca1252aa4be1c42d13","scenario_total.provision":"20febca7fdd3790b7b96edb309a7a6d9","scenario_total.expected_loss":"1c96245f3bf8ce521b127d57773a608e"}','2026-04-30 12:10:31.000000','d39a748096272015f3e198519c4d04653517d7ec93cce411129878369fdf8d61');
INSERT INTO "chain_link" VALUES(582,'scenario_total','2/fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e','stored','{"scenario_total.run_id":"038966de9f6b9a901b20b4c6ca8b2a46","scenario_total.scenario":"8fe6c8136d5a042a59086436dd68c690","scenario_total.category":"43de3a417d75f4818c5a553268b80ce3","scenario_total.debtors":"49e165525ebdb26f765e7bbab7689c47","scenario_total.exposure":"d48fb0466403a5ca1252aa4be1c42d13","scenario_total.provision":"20febca7fdd3790b7b96edb309a7a6d9","scenario_total.expected_loss":"71cebecb5e27be13d1b4ea30049e317c"}','2026-04-30 12:10:31.000000','17c4d5684592292c969daef616da185e3acb4a5d8a0e5c13dfdee42c71f31ffa');
INSERT INTO "chain_link" VALUES(583,'scenario_total','2/266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39','stored','{"scenario_total.run_id":"038966de9f6b9a901b20b4c6ca8b2a46","scenario_total.scenario":"ec741e6e9d8072a64eb979ca099a9a7b","scenario_total.category":"43de3a417d75f4818c5a553268b80ce3","scenario_total.debtors":"49e165525ebdb26f765e7bbab7689c47","scenario_total.exposure":"d48fb0466403a5ca1252aa4be1c42d13","scenario_total.provision":"20febca7fdd3790b7b96edb309a7a6d9","scenario_total.expected_loss":"819348f73759cc2263f675cbf64d5c60"}','2026-04-30 12:10:31.000000','9bd732782f3e1438605b48c15fede28f832a46ca393cdfb6bfce01d0a20bfb38');
INSERT INTO "chain_link" VALUES(584,'closing','2','stored','{"closing.id":"038966de9f6b9a901b20b4c6ca8b2a46","closing.month":"4a10f8247a4f190467d006b6fefe55ab","closing.version":"080a9ed428559ef602668b4c00f114f1","closing.run_id":"038966de9f6b9a901b20b4c6ca8b2a46","closing.settings":"2526db072ce9d160fcff54578730648b","closing.created_at":"160316801033a756796ffbbb33a0ff66","closing.created_by":"282299f84b50e49b78aea67efad43340","closing.requested_by":"","closing_scenario.closing_id":"a51ad75d6a6898a7f4a662be835a98b6","closing_scenario.name":"c2cc5deb571c94c6a172997e51b8286f","closing_scenario.scenario":"4ee54afa1eb0dcc1d1a11316d87f3c0c","closing_scenario.fault":"","journal_entry.id":"251e3c94506e86df03eedb498e73490d","journal_entry.closing_id":"a51ad75d6a6898a7f4a662be835a98b6","journal_entry.dated_on":"dc595207774024c20c39131e5fbcd775","journal_entry.movement":"933ebfd4075802dd83a5fd7d23e99dc9","journal_entry.provision":"0ed2389f045d24886fa5712d70755b94","journal_entry.debit_account":"fb025e2f3010130050dcb797f9013661","journal_entry.credit_account":"dc12564cbc94e097aa9cca287e85a3a9","journal_entry.amount":"0f82e01d74e85ab39e9fc78f7e25c94c","journal_entry.withdrawn_month":""}','2026-04-30 12:10:31.000000','ee1d148714c2f9f9f15ca727fde9a6e9ccaa34b0aeba9fa0fb810ff484c85222');
INSERT INTO "chain_link" VALUES(585,'event','15','stored','{"event.id":"3bcf2afdb32ea342100e69fd054bb705","event.action":"600ae440818c61a2ebae307263659897","event.summary":"667f65b9a24f5defe2af9a33fa578668","event.detail":"b45705f35783b0cfcf76b451de563df6","event.created_at":"c71a99dd3d4b7ae3a20f1e1672546748","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:34.000000','d093a639cbd52f93cbe80b384d09318484907fb7e6df10e50cbf2d782baed289');
INSERT INTO "chain_link" VALUES(586,'reopening','2','stored','{"reopening.closing_id":"038966de9f6b9a901b20b4c6ca8b2a46","reopening.reason":"a785b87ef851fadd1cf2fe379e106080","reopening.created_at":"06fbd4ef30e904b0b2c666062d189201","reopening.created_by":"282299f84b50e49b78aea67efad43340","reopening.requested_by":""}','2026-04-30 12:10:35.000000','0a875c2167925ebb2a734f80a52df02b21d9d15ab21a2a5d5426784833f698c2');
INSERT INTO "chain_link" VALUES(587,'event','16','stored','{"event.id":"f0d0e023f9b1a4da91c19ac15cf2ea71","event.action":"f180e3c2ffaa639ad2206cff00693e17","event.summary":"a6824bb5329274ec0d0e7edc9bfdf0d7","event.detail":"04de1c48af54d3df547c37a7795928ab","event.created_at":"a27f32f6f0ae07cb0734e2dd7834b90c","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:40.000000','b9e1d0e0e9048ae04e2271fab2bbefc556250c1012b566ea4f88714eb36e560b');
INSERT INTO "chain_link" VALUES(588,'category_override','1','stored','{"category_override.id":"080a9ed428559ef602668b4c00f114f1","category_override.debtor_key":"b9c2995a3ed5b5d31b6cfbfa33bcbc77","category_override.debtor_id":"3d645c9413b213cba5447224bc2ae0e3","category_override.author":"282299f84b50e49b78aea67efad43340","category_override.reason":"48a4e7239298f4ba3c9cd0b729184e92","category_override.category":"26a6ce94f8d2ece150a6caa06e71f7d0","category_override.computed_category":"43de3a417d75f4818c5a553268b80ce3","category_override.starts_on":"1fa33f70dbe4a47972f12e1b1179bc81","category_override.expires_on":"7a5f30582d761d3f6e4373a0e85737ed","category_override.created_at":"9293488591c71e71c1b9866e637bd1ea","category_override.created_by":"282299f84b50e49b78aea67efad43340","category_override.requested_by":""}','2026-04-30 12:10:41.000000','e95033561d2bee8a741047315aec53bbc5c6691e95f234f42e7d11c907d1f968');
INSERT INTO "chain_link" VALUES(589,'event','17','stored','{"event.id":"fe3b7b3db0778380f48e04b7f215ea1a","event.action":"0a7e2894f07557aec4faa10f21d287c0","event.summary":"cdb60e393af056d90ab37262c3b4ee1a","event.detail":"39adf85af52f65a2be8ebc358f172d30","event.created_at":"3a422b064de854947cfb0c2fa02c9c2f","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:45.000000','6c39fa44c28bb0c28ecc1dbd895e107cc05b8f593e8083e9217e25fd9122b562');
INSERT INTO "chain_link" VALUES(590,'run','3','stored','{"run.id":"06d033ece6645de592db973644cf7357","run.as_of":"1fa33f70dbe4a47972f12e1b1179bc81","run.book_id":"038966de9f6b9a901b20b4c6ca8b2a46","run.delivery_id":"038966de9f6b9a901b20b4c6ca8b2a46","run.next_delivery_id":"06d033ece6645de592db973644cf7357","run.prior_run_id":"080a9ed428559ef602668b4c00f114f1","run.rulebook":"a8debeb66a957d9f691b2d1c004ba88e","run.settings":"2526db072ce9d160fcff54578730648b","run.inputs":"eea0d100ba90adb845cc14eae4329cec","run.program_version":"1c24ebef5e89d678a3a070e3b5c7cd68","run.notices":"47c11ad1cf86e302b3a632a4f167358e","run.debtors_file":"036e1956b16dd8721a28a643e4c19990","run.loans_file":"7bb2ec2c3d82e4dcbd744c2deeab9393","run.features_file":"6a16d87ac0bc30f1b55bf36ac8991b87","run.created_at":"5a20a5534614ba462c37335a16ab47c6","run.created_by":"282299f84b50e49b78aea67efad43340","run.allowances_file":"a67745c8a18ba6a5a0f8a5379cb7e722","run_total.run_id":"98e49f8f3a59889d20699791ced10cf6","run_total.dimension":"3ae0fc1797a130a30fbe3cf8d75a4d30","run_total.value":"4fd5133d50ea184e3a97ca3a0396e787","run_total.category":"aa3ba2aa462154d826487f7665d852e1","run_total.debtors":"5a3165820a54deaa2729106738b4b4cf","run_total.loans":"40ba40a3d259e79cbc26027385a8ae26","run_total.principal":"d73f3d1b01749f8650a1141e99996d58","run_total.accrued_interest":"8b0ea166b4a68d97ed7f8cfdb2b2c0e8","run_total.exposure":"1ff8eff9435d19e872bffded64aedb29","run_total.exempt":"350e6d27a7c3bce3c32078d2b07b035c","run_total.part_a":"350e6d27a7c3bce3c32078d2b07b035c","run_total.part_interest":"d9d88beefbfe995fbb96de908502b561","run_total.part_b":"350e6d27a7c3bce3c32078d2b07b035c","run_total.part_rest":"4d397b9826b41345474277b5c6db685f","run_total.provision":"21f733e7d7c8dfd666ca0f39a8402791","run_total.discrepancy_cost":"350e6d27a7c3bce3c32078d2b07b035c","run_total.gross_expected_loss":"c6e9574e8cb15ccb3687e975a45520e0","run_total.expected_loss":"2fa6ea5aa1879e93feb8290ff4e668c2","run_total.expected_extra_provision":"350e6d27a7c3bce3c32078d2b07b035c","run_total.ifrs9_loans":"40ba40a3d259e79cbc26027385a8ae26","run_total.ifrs9_allowance":"7eda9b5cfbedf82e22a6f0a4e2eb5d02","run_total.ifrs9_provision":"21f733e7d7c8dfd666ca0f39a8402791","run_flow.run_id":"b0e06d3808862f34c42b6243442d0064","run_flow.kind":"eea1ca41be0a6721957a78514bb0202f","run_flow.origin":"db871b759b608429c1adb67f0ed88bb3","run_flow.destination":"343a88431c423b75ca5533e27cfd14b7","run_flow.count":"450e4b89f49f8b233be775d4cef11f8d","run_flow.exposure":"439fc6c96c1adc8c43e6b377307bb89e","run_flow.provision":"540b4a6cff3b33d2257d82286022efdf","run_allowance.run_id":"627e4d421c844548ee86696ed0296937","run_allowance.dimension":"211444bc7bfe217c0b8d132dbdb084da","run_allowance.value":"e8bc938ea2a259f920772d819786a028","run_allowance.stage":"762b993e084bd758b2caf46e8eaa17c5","run_allowance.loans":"c38d5283bfa896c07d68a9816b4c026e","run_allowance.exposure":"4509f3c273138b95ea0650c801106709","run_allowance.allowance":"2def50804e27b5d287523a51eb6b2b57","allowance_follow_up.run_id":"","allowance_follow_up.stage":"","allowance_follow_up.forecast_run_id":"","allowance_follow_up.last_run_id":"","allowance_follow_up.loans":"","allowance_follow_up.defaults":"","allowance_follow_up.vanished":"","allowance_follow_up.expected_loss":"","allowance_follow_up.written_off":"","allowance_follow_up.recovered":"","allowance_follow_up.held":"","allowance_follow_up.expected_defaults":"","allowance_follow_up.defaults_variance":"","allowance_follow_up.loss_variance":"","run_card.run_id":"06d033ece6645de592db973644cf7357","run_card.purpose":"ed954e41fa3f395cec1efad3a62700fe","run_card.role":"3a35ecd71ad4e2a551ee5ebc204cbf47","run_card.card_id":"080a9ed428559ef602668b4c00f114f1","run_card.debtors":"49e165525ebdb26f765e7bbab7689c47","run_card.psi":"54fa5d3d1fe41b5549106f13bfceabb6","score_count.run_id":"a7ef9fbb026fde86d9ee54e3613817f5","score_count.card_id":"4370b430a9147a65d9090fe4d5f36be8","score_count.characteristic":"3082b6394977c0ca3a24b0175594051a","score_count.bin":"ba21a07e9decbfc13436a70578946259","score_count.count":"e6270e4b7dd7cc2c63e54d3cfa2f9ef8","reading.run_id":"fe5fea5f8952190b0123b25df8a16885","reading.purpose":"ca073c570368beefd2eeb62bf49614ef","reading.role":"0324793f2c2c6e108e4e6fc82223f00b","reading.name":"da5307ffcea667e81f84c3162d32fe88","reading.subject":"58aa62c8a797a49ddbfbb847cd7a628b","reading.size":"120385df8dafea248edfe79c7571cffe","reading.value":"abdca3a71a716f2cf15ac5be389984da","reading.base":"b0d7d0b257200482b418d40f9451262c","reading.error":"79a075f76c24a99f3cf67168126d84b5","reading.p_value":"65202fa3c4f91f9f75972e71d1d7dff9","reading.points":"af8e178782d3bbe11feb94325174d41d","reading.cohort":"","reading.independent":"","largest_debtor.run_id":"930299d2d76646f93386c4c107a244d1","largest_debtor.place":"0da51317c9383cdd62e2f92f94946818","largest_debtor.debtor_id":"b59357e9ce148c2726bfa2a303242f5d","largest_debtor.debtor_name":"c24bbebf58eb81b95b08004827068b97","largest_debtor.category":"8e3d8f3016804eb50bff8dfd1d8dcc54","largest_debtor.exposure":"c81ff106c2f8e4f11c3589d5ca9a3e57","largest_debtor.provision":"835968e2478c338e62cc9dd148e25bf8","cohort.id":"","cohort.purpose":"","cohort.scored_run_id":"","cohort.last_run_id":"","cohort.measured_run_id":"","cohort.forecast":"","cohort.leavers_forecast":"","cohort.at_stake":"","cohort.cost":"","cohort_score.cohort_id":"","cohort_score.role":"","cohort_score.score":"","cohort_score.goods":"","cohort_score.bads":"","cohort_score.leavers":""}','2026-04-30 12:10:51.000000','90ccd91f4f86fbbe9c825ec4c0655705c8e113ba9940e19dfe2fd7efc4a325ac');
INSERT INTO "chain_link" VALUES(591,'event','18','stored','{"event.id":"5c43cd9d0adb3c014f9d7ce845a81cb2","event.action":"a93e334e29a56d83a0da5893c84e9b3b","event.summary":"59f6b0f49d93005e5ff1467d2dd12061","event.detail":"9486eb7f2a0a1c8abf086783e8413681","event.created_at":"a3a53fcf031137e478fe2053664a1777","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:55.000000','bc56e4d436ae4f0d95c1a72c456ab79a059c651fe84712fedabece9545337f2f');
INSERT INTO "chain_link" VALUES(592,'scenario_total','3/811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd','stored','{"scenario_total.run_id":"96a1b00defb1967c7cf00050b6285837","scenario_total.scenario":"dd01c52202e3b9b28717f42853e3a9a1","scenario_total.category":"de94d569f18fb07d9d1d0dad9d754576","scenario_total.debtors":"7db55b78ec76f8796ac91bf90923df78","scenario_total.exposure":"f0ef3bfbc64183d3ec9666bd281db0d0","scenario_total.provision":"7a58d8a00b7339b7103d3d98f24fd1e7","scenario_total.expected_loss":"f2b3ad59f138f27b8c1ce8d31efe1231"}','2026-04-30 12:10:56.000000','fb8761791e3773dee0b899a472bc2f777535ae041fcc89f98b73ec31224e4692');
INSERT INTO "chain_link" VALUES(593,'scenario_total','3/fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e','stored','{"scenario_total.run_id":"96a1b00defb1967c7cf00050b6285837","scenario_total.scenario":"49cc63137e86127fc6053d292120c95e","scenario_total.category":"de94d569f18fb07d9d1d0dad9d754576","scenario_total.debtors":"7db55b78ec76f8796ac91bf90923df78","scenario_total.exposure":"f0ef3bfbc64183d3ec9666bd281db0d0","scenario_total.provision":"7a58d8a00b7339b7103d3d98f24fd1e7","scenario_total.expected_loss":"73e991df0d9319b5ceaa1f9b468446b9"}','2026-04-30 12:10:56.000000','42d9b21ad095bb314b0ba240158222490e0ecd7c1f3e86de9f13d751e34fd022');
INSERT INTO "chain_link" VALUES(594,'scenario_total','3/266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39','stored','{"scenario_total.run_id":"96a1b00defb1967c7cf00050b6285837","scenario_total.scenario":"959a17b3590c113fa6ed326d8c5e0d89","scenario_total.category":"de94d569f18fb07d9d1d0dad9d754576","scenario_total.debtors":"7db55b78ec76f8796ac91bf90923df78","scenario_total.exposure":"f0ef3bfbc64183d3ec9666bd281db0d0","scenario_total.provision":"7a58d8a00b7339b7103d3d98f24fd1e7","scenario_total.expected_loss":"3d1ed4273b863e81671d5a532558740b"}','2026-04-30 12:10:56.000000','849a201a68345b71cd672d82ad47863f67ff23285c836545a9365603323aaddc');
INSERT INTO "chain_link" VALUES(595,'closing','3','stored','{"closing.id":"06d033ece6645de592db973644cf7357","closing.month":"4a10f8247a4f190467d006b6fefe55ab","closing.version":"038966de9f6b9a901b20b4c6ca8b2a46","closing.run_id":"06d033ece6645de592db973644cf7357","closing.settings":"2526db072ce9d160fcff54578730648b","closing.created_at":"ca508799bfc1eb74e006ed95dcdabc85","closing.created_by":"282299f84b50e49b78aea67efad43340","closing.requested_by":"","closing_scenario.closing_id":"3ed2eeeb9a265598e3c981ec387d7c9b","closing_scenario.name":"c2cc5deb571c94c6a172997e51b8286f","closing_scenario.scenario":"4ee54afa1eb0dcc1d1a11316d87f3c0c","closing_scenario.fault":"","journal_entry.id":"1a98b65e0a633c88274d1d3cb9c90fbc","journal_entry.closing_id":"3ed2eeeb9a265598e3c981ec387d7c9b","journal_entry.dated_on":"dc595207774024c20c39131e5fbcd775","journal_entry.movement":"667a7177eef4c80ad673a3db78191ada","journal_entry.provision":"07d678c4fd2c5a2316ac8857586d143a","journal_entry.debit_account":"a6c62730606e89d3e01791c2919f70c6","journal_entry.credit_account":"7273219b16ead9215cb80c1cf6c991a0","journal_entry.amount":"538a665e94a85eebaa8a3941ba6cf531","journal_entry.withdrawn_month":""}','2026-04-30 12:10:56.000000','2c1c19f2279ee774744d14e91a78dedfa5e8b2fb188ec72b8732dcbf1029391d');
INSERT INTO "chain_link" VALUES(596,'event','19','stored','{"event.id":"691f362eb14915823efa2d8ac4afde3c","event.action":"0a7e2894f07557aec4faa10f21d287c0","event.summary":"18e3809d46abe4a63f15560bef8b557e","event.detail":"a0be03144a2a59d91f62304ec7d95c4b","event.created_at":"54d314a039dd3dbf778d83f6d2ca4cdd","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:10:59.000000','ad8ce5ebd914e1ae30c181005165b9a6c3383311fec69fe5bca94e4f2f836f2c');
INSERT INTO "chain_link" VALUES(597,'run','4','stored','{"run.id":"46b1884167c4edd308bcf0c04163dd02","run.as_of":"2e256c5e7c8caf96d9805b330cc20fca","run.book_id":"038966de9f6b9a901b20b4c6ca8b2a46","run.delivery_id":"06d033ece6645de592db973644cf7357","run.next_delivery_id":"46b1884167c4edd308bcf0c04163dd02","run.prior_run_id":"06d033ece6645de592db973644cf7357","run.rulebook":"a8debeb66a957d9f691b2d1c004ba88e","run.settings":"2526db072ce9d160fcff54578730648b","run.inputs":"a3dc79df492d744539b2cab883dbb600","run.program_version":"1c24ebef5e89d678a3a070e3b5c7cd68","run.notices":"01f66bb2748fc9fd7b7bea0a068b0642","run.debtors_file":"72d52422741a0b216be833f794084b47","run.loans_file":"6f02d2ff941a3ea697481315643a40df","run.features_file":"e5230c485494fdf9a7f97492c253b344","run.created_at":"e016371b8187af312f45cb343aabad13","run.created_by":"282299f84b50e49b78aea67efad43340","run.allowances_file":"16d638764e362ad544e1ecc04f3c818b","run_total.run_id":"2f8e9209dc07f28948ec27af8c3d5c7f","run_total.dimension":"3ae0fc1797a130a30fbe3cf8d75a4d30","run_total.value":"4fd5133d50ea184e3a97ca3a0396e787","run_total.category":"aa3ba2aa462154d826487f7665d852e1","run_total.debtors":"5a3165820a54deaa2729106738b4b4cf","run_total.loans":"40ba40a3d259e79cbc26027385a8ae26","run_total.principal":"d73f3d1b01749f8650a1141e99996d58","run_total.accrued_interest":"8b0ea166b4a68d97ed7f8cfdb2b2c0e8","run_total.exposure":"1ff8eff9435d19e872bffded64aedb29","run_total.exempt":"350e6d27a7c3bce3c32078d2b07b035c","run_total.part_a":"350e6d27a7c3bce3c32078d2b07b035c","run_total.part_interest":"d9d88beefbfe995fbb96de908502b561","run_total.part_b":"350e6d27a7c3bce3c32078d2b07b035c","run_total.part_rest":"4d397b9826b41345474277b5c6db685f","run_total.provision":"21f733e7d7c8dfd666ca0f39a8402791","run_total.discrepancy_cost":"350e6d27a7c3bce3c32078d2b07b035c","run_total.gross_expected_loss":"c6e9574e8cb15ccb3687e975a45520e0","run_total.expected_loss":"2fa6ea5aa1879e93feb8290ff4e668c2","run_total.expected_extra_provision":"350e6d27a7c3bce3c32078d2b07b035c","run_total.ifrs9_loans":"40ba40a3d259e79cbc26027385a8ae26","run_total.ifrs9_allowance":"7eda9b5cfbedf82e22a6f0a4e2eb5d02","run_total.ifrs9_provision":"21f733e7d7c8dfd666ca0f39a8402791","run_flow.run_id":"87db76ffa7e63673e46c4a7f2c619510","run_flow.kind":"2e47a4811f4b9221b323e6d9469668d8","run_flow.origin":"6736a01b789ff5cc6ac2ba215698e0b4","run_flow.destination":"7ed64b49857d638d8844d62d9c2cac78","run_flow.count":"ca8ae06ddbac7c0f25d0dc20a6086cb6","run_flow.exposure":"76b7148eee4c10282618878ba98d9638","run_flow.provision":"df257cdeff2ee2d7ffe40eacffd4536a","run_allowance.run_id":"2835cbf882d12f6b67b5f3df6134f40e","run_allowance.dimension":"0bf80b7eb1fbadb24c27cd6d9e9b7d18","run_allowance.value":"a584a8feb7715bd9992f15aad3bde27f","run_allowance.stage":"e894f6d260d1e46ab64bed2636182d08","run_allowance.loans":"c0aa17c69c13223068606bf303b5881d","run_allowance.exposure":"a97da5d1561c14be3aa8fb51eac610c2","run_allowance.allowance":"d85195ac073da859559c3484d8925487","allowance_follow_up.run_id":"","allowance_follow_up.stage":"","allowance_follow_up.forecast_run_id":"","allowance_follow_up.last_run_id":"","allowance_follow_up.loans":"","allowance_follow_up.defaults":"","allowance_follow_up.vanished":"","allowance_follow_up.expected_loss":"","allowance_follow_up.written_off":"","allowance_follow_up.recovered":"","allowance_follow_up.held":"","allowance_follow_up.expected_defaults":"","allowance_follow_up.defaults_variance":"","allowance_follow_up.loss_variance":"","run_card.run_id":"46b1884167c4edd308bcf0c04163dd02","run_card.purpose":"ed954e41fa3f395cec1efad3a62700fe","run_card.role":"3a35ecd71ad4e2a551ee5ebc204cbf47","run_card.card_id":"080a9ed428559ef602668b4c00f114f1","run_card.debtors":"49e165525ebdb26f765e7bbab7689c47","run_card.psi":"54fa5d3d1fe41b5549106f13bfceabb6","score_count.run_id":"2835cbf882d12f6b67b5f3df6134f40e","score_count.card_id":"4370b430a9147a65d9090fe4d5f36be8","score_count.characteristic":"3082b6394977c0ca3a24b0175594051a","score_count.bin":"ba21a07e9decbfc13436a70578946259","score_count.count":"e6270e4b7dd7cc2c63e54d3cfa2f9ef8","reading.run_id":"a3decb8db0f618eca89167eb1260b16b","reading.purpose":"32dace3a26011e2ac7e7376e192ba752","reading.role":"4016acdf7d7290a7073b9098e516a126","reading.name":"e71f15b3571439f55909bc973f5ebc97","reading.subject":"c729f6405f7b576ead4b73b8d3b8aaea","reading.size":"9bf0a3a3dd52cf98e3c5b5749cf77541","reading.value":"9fd9a472029800cde5f2a377ceed9215","reading.base":"bc0dd7621b71de6e7a625c21dcfbd3e4","reading.error":"57ff0635f52072918a887d18dd46dd37","reading.p_value":"77f9aae4058f4bd0eddfeb2f69d51602","reading.points":"6d7c9c24528282cf9d955e4086984742","reading.cohort":"","reading.independent":"","largest_debtor.run_id":"cc9b61a4392deba07d56291c0a0f45d8","largest_debtor.place":"0da51317c9383cdd62e2f92f94946818","largest_debtor.debtor_id":"b59357e9ce148c2726bfa2a303242f5d","largest_debtor.debtor_name":"c24bbebf58eb81b95b08004827068b97","largest_debtor.category":"8e3d8f3016804eb50bff8dfd1d8dcc54","largest_debtor.exposure":"c81ff106c2f8e4f11c3589d5ca9a3e57","largest_debtor.provision":"835968e2478c338e62cc9dd148e25bf8","cohort.id":"","cohort.purpose":"","cohort.scored_run_id":"","cohort.last_run_id":"","cohort.measured_run_id":"","cohort.forecast":"","cohort.leavers_forecast":"","cohort.at_stake":"","cohort.cost":"","cohort_score.cohort_id":"","cohort_score.role":"","cohort_score.score":"","cohort_score.goods":"","cohort_score.bads":"","cohort_score.leavers":""}','2026-04-30 12:11:05.000000','35b7e8c0d5b24d49424b2e8203c9221517e78043660af00874f3faf6fb936083');
INSERT INTO "chain_link" VALUES(598,'event','20','stored','{"event.id":"49e165525ebdb26f765e7bbab7689c47","event.action":"426380e80d99d2904c89c60aa99d7c83","event.summary":"afe0da05d7fefc67dc5b212b44f166d1","event.detail":"fd0f4dd5e63fff2c108c027fa7615f3a","event.created_at":"99441527912d06dbf6224014dfe4ec2c","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:11:09.000000','38dd1de22d8450892e8fa4e9df1307814365f2a81c69b97beae1f1b87bea96b6');
INSERT INTO "chain_link" VALUES(599,'book','3','stored','{"book.id":"06d033ece6645de592db973644cf7357","book.as_of":"57693a8012c09d34500056dcc7ea00d9","book.source_name":"f80823ad91043755cf4e9ca6ddff1b16","book.source_sha256":"add6e56938b1574c2a393d4967a81f72","book.file":"d194319c11f127b143ad5c4af95b5289","book.loans":"c08a6c60834029da34865da49e8fedcd","book.debtors":"49e165525ebdb26f765e7bbab7689c47","book.principal":"04a1ce522ce2414316e8d671bc7ddfc8","book.accrued_interest":"c73536e8d58bfe00e739ab120a791d45","book.exposure":"b54f93398867c5e48fd1b25ad6256adb","book.options":"1684060d437f3e8e91c0176fd108a0e8","book.notices":"7e5d7f26a1cb0b7620a83c6b687308f3","book.created_at":"2829e9fd13898a83caa2b3bad3b1b42d","book.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:11:10.000000','e8c7995abeebf246b369ee92e79fe1873abe68b05f098b902ec95ac51d5ab091');
INSERT INTO "chain_link" VALUES(600,'event','21','stored','{"event.id":"3db4e2d15128484c18e33cde50510caf","event.action":"0a7e2894f07557aec4faa10f21d287c0","event.summary":"26fefd2f2b9d91f43e74a685f11b519f","event.detail":"f4a397e2ff4201304c4a75a25fd33f5b","event.created_at":"304ee8592aa7e5695c2d63c00dba6f92","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:11:14.000000','cf36eecec142770b5fd18b005c2266cd36c1d10fcc2f26a30d839212c87faa2f');
INSERT INTO "chain_link" VALUES(601,'run','5','stored','{"run.id":"1ae3592f8248c3f879b56afe3f2ce6aa","run.as_of":"57693a8012c09d34500056dcc7ea00d9","run.book_id":"06d033ece6645de592db973644cf7357","run.delivery_id":"06d033ece6645de592db973644cf7357","run.next_delivery_id":"46b1884167c4edd308bcf0c04163dd02","run.prior_run_id":"06d033ece6645de592db973644cf7357","run.rulebook":"a8debeb66a957d9f691b2d1c004ba88e","run.settings":"2526db072ce9d160fcff54578730648b","run.inputs":"b3e802d47e818071540fdbaf56785eb1","run.program_version":"1c24ebef5e89d678a3a070e3b5c7cd68","run.notices":"fbbfa67b6fccf5bd8d80cb7c711a8adc","run.debtors_file":"7cb6e6cb4da9e10a608999cf67424577","run.loans_file":"92857c5242e4b0d3ff5d6e0686f6f914","run.features_file":"ef9c2df89627859632a91584d16dc8a3","run.created_at":"8ce866c05b34296bfe6ef20925f9fb26","run.created_by":"282299f84b50e49b78aea67efad43340","run.allowances_file":"ab60e39e54da51adc421ddb67a6934de","run_total.run_id":"deb0c61534cc20580afeddac323e23de","run_total.dimension":"1ed562a9b888209696b39252749e563e","run_total.value":"66cbd4f2b1320f51febc780dc1d0f2f6","run_total.category":"3a78c8c249252628a825d4d9d087daa1","run_total.debtors":"089b8650c7db7a83b204cab38f8326f0","run_total.loans":"ac9e661cc047099a262e0736c145c0ff","run_total.principal":"53cffdf10daf1676ff9c5161d9c0ef39","run_total.accrued_interest":"009f4ded5b7c6725d7f812ea676a712d","run_total.exposure":"4006a79be97e8261be2c6780c26441a9","run_total.exempt":"350e6d27a7c3bce3c32078d2b07b035c","run_total.part_a":"350e6d27a7c3bce3c32078d2b07b035c","run_total.part_interest":"212e025d5b8205b9ce906630717d1238","run_total.part_b":"350e6d27a7c3bce3c32078d2b07b035c","run_total.part_rest":"54d39a3e1edaf051f4e68b361b402782","run_total.provision":"9f207f20c3e6e9ce2571be5007ebb525","run_total.discrepancy_cost":"350e6d27a7c3bce3c32078d2b07b035c","run_total.gross_expected_loss":"8be7395d651bb415e7729cfddaecad60","run_total.expected_loss":"a7e7caf5ae5eca7d81e91733a632c69b","run_total.expected_extra_provision":"350e6d27a7c3bce3c32078d2b07b035c","run_total.ifrs9_loans":"ac9e661cc047099a262e0736c145c0ff","run_total.ifrs9_allowance":"19359bff3956e7dfc27c65c10cd97388","run_total.ifrs9_provision":"9f207f20c3e6e9ce2571be5007ebb525","run_flow.run_id":"1ba99235037eeefe6097fc70e046c252","run_flow.kind":"57de8ad80345ce7bd238ee847a3cd2f1","run_flow.origin":"05608bd49e98f8314f92fc47bc9662a2","run_flow.destination":"220ddc776949580976ecc024e2b473c7","run_flow.count":"2e63aac06f766c08b8de4258af936be5","run_flow.exposure":"a7f6cf520dcbf0261c2f33d88a4dd271","run_flow.provision":"e6752329d4ed0d2978f1aa2cc91da583","run_allowance.run_id":"5d77fc6cd288da336cbdebffde7f0dd8","run_allowance.dimension":"0bf80b7eb1fbadb24c27cd6d9e9b7d18","run_allowance.value":"a584a8feb7715bd9992f15aad3bde27f","run_allowance.stage":"e894f6d260d1e46ab64bed2636182d08","run_allowance.loans":"717117afd46583ba3c1c2a246f783a77","run_allowance.exposure":"ac47528ff8367e85341fbb9d58447032","run_allowance.allowance":"894462a228b21819baa40ea78fdb4481","allowance_follow_up.run_id":"","allowance_follow_up.stage":"","allowance_follow_up.forecast_run_id":"","allowance_follow_up.last_run_id":"","allowance_follow_up.loans":"","allowance_follow_up.defaults":"","allowance_follow_up.vanished":"","allowance_follow_up.expected_loss":"","allowance_follow_up.written_off":"","allowance_follow_up.recovered":"","allowance_follow_up.held":"","allowance_follow_up.expected_defaults":"","allowance_follow_up.defaults_variance":"","allowance_follow_up.loss_variance":"","run_card.run_id":"1ae3592f8248c3f879b56afe3f2ce6aa","run_card.purpose":"ed954e41fa3f395cec1efad3a62700fe","run_card.role":"3a35ecd71ad4e2a551ee5ebc204cbf47","run_card.card_id":"080a9ed428559ef602668b4c00f114f1","run_card.debtors":"49e165525ebdb26f765e7bbab7689c47","run_card.psi":"81d29543f676bf802dac2b0e0beac7f8","score_count.run_id":"5d77fc6cd288da336cbdebffde7f0dd8","score_count.card_id":"4370b430a9147a65d9090fe4d5f36be8","score_count.characteristic":"3082b6394977c0ca3a24b0175594051a","score_count.bin":"ba21a07e9decbfc13436a70578946259","score_count.count":"d03bb7dabc637f496e679b50f9d323a9","reading.run_id":"f72fc21e2dd195624628680a75bf1366","reading.purpose":"32dace3a26011e2ac7e7376e192ba752","reading.role":"4016acdf7d7290a7073b9098e516a126","reading.name":"e71f15b3571439f55909bc973f5ebc97","reading.subject":"c729f6405f7b576ead4b73b8d3b8aaea","reading.size":"9bf0a3a3dd52cf98e3c5b5749cf77541","reading.value":"eba5d4b5b9836e952d716a010560e9ee","reading.base":"bc0dd7621b71de6e7a625c21dcfbd3e4","reading.error":"57ff0635f52072918a887d18dd46dd37","reading.p_value":"c40724c481018be742da7c96af884433","reading.points":"4ecbfdc5d830505112e772bbb60be36f","reading.cohort":"","reading.independent":"","largest_debtor.run_id":"0f5605a20f7eeb44d5f33127511f763b","largest_debtor.place":"0da51317c9383cdd62e2f92f94946818","largest_debtor.debtor_id":"9aa856aa592dbf629af9671c25f38411","largest_debtor.debtor_name":"98c040d3d1e17e1b3a1fb4e481cbe939","largest_debtor.category":"8e3d8f3016804eb50bff8dfd1d8dcc54","largest_debtor.exposure":"c90d740f94cf8f9fef2fcd4612abff72","largest_debtor.provision":"7f7e623ee1ffb4a06bffe7ed1e0b9396","cohort.id":"","cohort.purpose":"","cohort.scored_run_id":"","cohort.last_run_id":"","cohort.measured_run_id":"","cohort.forecast":"","cohort.leavers_forecast":"","cohort.at_stake":"","cohort.cost":"","cohort_score.cohort_id":"","cohort_score.role":"","cohort_score.score":"","cohort_score.goods":"","cohort_score.bads":"","cohort_score.leavers":""}','2026-04-30 12:11:20.000000','350143b692b5f7d4bdb5050d33796dacc005d15e0c234f57660d03e291418712');
INSERT INTO "chain_link" VALUES(602,'event','22','stored','{"event.id":"eb3c4eb5d08cfdfeccc15734ae86cde2","event.action":"cec35d191f4a2ca2e8d72e0d763c69a3","event.summary":"37f14088bcbb82a3281b239149ab20f6","event.detail":"b51be797464c9dbf77fb7adccaad1026","event.created_at":"9ed5466da64532114e4fb396ccbbc6ab","event.created_by":"282299f84b50e49b78aea67efad43340"}','2026-04-30 12:11:23.000000','46f8c3442679e37fe2eda0ddd8e154fa5d6be02bfc488a53b595829481252bc8');
CREATE TABLE closing (
	id INTEGER NOT NULL, 
	month INTEGER NOT NULL, 
	version INTEGER NOT NULL, 
	run_id INTEGER NOT NULL, 
	settings TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, requested_by TEXT, 
	CONSTRAINT pk_closing PRIMARY KEY (id), 
	CONSTRAINT fk_closing_run_id FOREIGN KEY(run_id) REFERENCES run (id), 
	CONSTRAINT fk_closing_settings FOREIGN KEY(settings) REFERENCES document (sha256)
);
INSERT INTO "closing" VALUES(1,202601,1,1,'4f08f0a4ef44bcc817da532edef93629ccfac04e45f386cd17908c0bc22258a9','2026-04-30 12:09:51.000000','synthetic',NULL);
INSERT INTO "closing" VALUES(2,202602,1,2,'4f08f0a4ef44bcc817da532edef93629ccfac04e45f386cd17908c0bc22258a9','2026-04-30 12:10:28.000000','synthetic',NULL);
INSERT INTO "closing" VALUES(3,202602,2,3,'4f08f0a4ef44bcc817da532edef93629ccfac04e45f386cd17908c0bc22258a9','2026-04-30 12:10:53.000000','synthetic',NULL);
CREATE TABLE closing_scenario (
	closing_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	scenario TEXT, 
	fault JSON, 
	CONSTRAINT pk_closing_scenario PRIMARY KEY (closing_id, name), 
	CONSTRAINT fk_closing_scenario_closing_id FOREIGN KEY(closing_id) REFERENCES closing (id), 
	CONSTRAINT fk_closing_scenario_scenario FOREIGN KEY(scenario) REFERENCES document (sha256)
);
INSERT INTO "closing_scenario" VALUES(1,'contagion','811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd',NULL);
INSERT INTO "closing_scenario" VALUES(1,'arrears','fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e',NULL);
INSERT INTO "closing_scenario" VALUES(1,'severe','266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39',NULL);
INSERT INTO "closing_scenario" VALUES(2,'contagion','811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd',NULL);
INSERT INTO "closing_scenario" VALUES(2,'arrears','fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e',NULL);
INSERT INTO "closing_scenario" VALUES(2,'severe','266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39',NULL);
INSERT INTO "closing_scenario" VALUES(3,'contagion','811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd',NULL);
INSERT INTO "closing_scenario" VALUES(3,'arrears','fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e',NULL);
INSERT INTO "closing_scenario" VALUES(3,'severe','266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39',NULL);
CREATE TABLE cohort (
	id INTEGER NOT NULL, 
	purpose TEXT NOT NULL, 
	scored_run_id INTEGER NOT NULL, 
	last_run_id INTEGER NOT NULL, 
	measured_run_id INTEGER NOT NULL, 
	forecast BIGINT NOT NULL, 
	leavers_forecast BIGINT NOT NULL, 
	at_stake BIGINT NOT NULL, 
	cost BIGINT NOT NULL, 
	CONSTRAINT pk_cohort PRIMARY KEY (id), 
	CONSTRAINT fk_cohort_last_run_id FOREIGN KEY(last_run_id) REFERENCES run (id), 
	CONSTRAINT fk_cohort_measured_run_id FOREIGN KEY(measured_run_id) REFERENCES run (id), 
	CONSTRAINT fk_cohort_scored_run_id FOREIGN KEY(scored_run_id) REFERENCES run (id), 
	CONSTRAINT uq_cohort_last_run_id UNIQUE (last_run_id, purpose)
);
CREATE TABLE cohort_score (
	cohort_id INTEGER NOT NULL, 
	role TEXT NOT NULL, 
	score INTEGER NOT NULL, 
	goods BIGINT NOT NULL, 
	bads BIGINT NOT NULL, 
	leavers BIGINT NOT NULL, 
	CONSTRAINT pk_cohort_score PRIMARY KEY (cohort_id, role, score), 
	CONSTRAINT fk_cohort_score_cohort_id FOREIGN KEY(cohort_id) REFERENCES cohort (id)
)
 WITHOUT ROWID

;
CREATE TABLE debtor_result (
	run_id INTEGER NOT NULL, 
	debtor_key BIGINT NOT NULL, 
	debtor_id TEXT NOT NULL, 
	portfolio TEXT NOT NULL, 
	legal_status TEXT NOT NULL, 
	commercial_rules BOOLEAN NOT NULL, 
	loans INTEGER NOT NULL, 
	days_past_due INTEGER NOT NULL, 
	arrears_category TEXT NOT NULL, 
	own_category TEXT NOT NULL, 
	own_reason TEXT NOT NULL, 
	registry_debt BIGINT NOT NULL, 
	group_debt BIGINT NOT NULL, 
	group_lenders SMALLINT NOT NULL, 
	peak_level SMALLINT NOT NULL, 
	computed_category TEXT NOT NULL, 
	category TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	status_category TEXT, 
	assessed_floor TEXT, 
	court_agreement_floor TEXT, 
	special_treatment_floor TEXT, 
	refinanced_floor TEXT, 
	review_overdue_floor TEXT, 
	override_category TEXT, 
	prior_category TEXT, 
	impaired_since DATE, 
	unimpaired_on DATE, 
	long_impaired BOOLEAN NOT NULL, 
	near_discrepancy BOOLEAN NOT NULL, 
	review_trigger TEXT, 
	last_reviewed_on DATE, 
	review_triggered_on DATE, 
	review_due_on DATE, 
	exposure BIGINT NOT NULL, 
	provision BIGINT NOT NULL, 
	discrepancy_cost BIGINT NOT NULL, 
	next_category TEXT NOT NULL, 
	next_reason TEXT NOT NULL, 
	next_provision BIGINT NOT NULL, 
	score INTEGER, 
	challenger_score INTEGER, 
	pd DOUBLE, 
	challenger_pd DOUBLE, 
	rating TEXT, 
	gross_expected_loss BIGINT, 
	expected_loss BIGINT, 
	reclassification_score INTEGER, 
	reclassification_challenger_score INTEGER, 
	reclassification_pd DOUBLE, 
	reclassification_challenger_pd DOUBLE, 
	provision_at_stake BIGINT, 
	expected_extra_provision BIGINT, repeated_refinancing_floor TEXT, nonperforming_since DATE, performing_on DATE, 
	CONSTRAINT pk_debtor_result PRIMARY KEY (run_id, debtor_key)
)
 WITHOUT ROWID

;
INSERT INTO "debtor_result" VALUES(1,20812461266,'20812461266','consumer','none',0,2,0,'1','1','arrears',1029410000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,67767917,677679,0,'1','arrears',677679,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,20827051056,'20827051056','consumer','none',0,4,0,'1','1','arrears',220010000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,275598370,2755984,0,'1','arrears',2755984,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,20868691892,'20868691892','consumer','none',0,1,0,'1','1','arrears',367720000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,42445442,424454,0,'1','arrears',424454,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,20883281684,'20883281684','consumer','none',0,1,0,'1','1','arrears',656990000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,22403633,224036,0,'1','arrears',224036,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,23870820429,'23870820429','consumer','none',0,4,0,'1','1','arrears',286120000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,256510505,2565106,0,'1','arrears',2565106,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,24806888482,'24806888482','consumer','none',0,1,0,'1','1','arrears',849140000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,193576053,1935761,0,'1','arrears',1935761,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,24823606806,'24823606806','consumer','none',0,2,0,'1','1','arrears',535130000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,275032722,2750327,0,'1','arrears',2750327,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,24850657854,'24850657854','consumer','none',0,1,0,'1','1','arrears',1085570000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,218322753,2183228,0,'1','arrears',2183228,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,24865247644,'24865247644','consumer','none',0,1,0,'1','1','arrears',313650000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,8261433,82614,0,'1','arrears',82614,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,24879837436,'24879837436','consumer','none',0,1,0,'1','1','arrears',0,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,249690258,2496903,0,'1','arrears',2496903,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,24892298692,'24892298692','consumer','none',0,1,0,'1','1','arrears',176700000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,5229147,52291,0,'1','arrears',52291,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,24894427228,'24894427228','consumer','none',0,3,0,'1','1','arrears',400290000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,414332018,4143320,0,'1','arrears',4143320,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,27803444248,'27803444248','consumer','none',0,1,0,'1','1','arrears',1700630000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,78428238,784282,0,'1','arrears',784282,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,27830495296,'27830495296','consumer','none',0,1,58,'2a','2a','arrears',485460000,0,0,0,'2a','2a','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,71466654,5359999,0,'2a','arrears',5359999,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,27832623828,'27832623828','consumer','none',0,3,0,'1','1','arrears',246090000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,170147929,1701479,0,'1','arrears',1701479,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,27845085086,'27845085086','consumer','none',0,1,0,'1','1','arrears',354520000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,114318142,1143181,0,'1','arrears',1143181,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,27861803401,'27861803401','consumer','none',0,2,0,'1','1','arrears',1146050000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,113930379,1139304,0,'1','arrears',1139304,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,27874264666,'27874264666','consumer','none',0,1,0,'1','1','arrears',436780000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,29967012,299670,0,'1','arrears',299670,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,27888854458,'27888854458','consumer','none',0,2,0,'1','1','arrears',348950000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,489148649,4891486,0,'1','arrears',4891486,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(1,30885410215,'30885410215','commercial','none',1,1,0,'1','1','arrears',9268050000,0,0,0,'1','1','arrears',NULL,'1',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0,'periodic','2025-11-30',NULL,'2026-06-30',4245337945,42453379,0,'1','arrears',42453379,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,20812461266,'20812461266','consumer','none',0,2,0,'1','1','arrears',992510000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,62316551,623166,0,'1','arrears',623166,579,NULL,0.039763948,NULL,'A',2477952,1858464,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,20827051056,'20827051056','consumer','none',0,4,0,'1','1','arrears',269240000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,227023741,2270237,0,'1','arrears',2270237,558,NULL,7.89707750000000069379e-02,NULL,'C',17928240,13446181,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,20868691892,'20868691892','consumer','none',0,1,0,'1','1','arrears',352550000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,34763886,347639,0,'1','arrears',347639,558,NULL,7.89707750000000069379e-02,NULL,'C',2745331,2058998,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,20883281684,'20883281684','consumer','none',0,1,0,'1','1','arrears',639520000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,15297009,152970,0,'1','arrears',152970,558,NULL,7.89707750000000069379e-02,NULL,'C',1208017,906012,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,23870820429,'23870820429','consumer','none',0,4,0,'1','1','arrears',284270000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,270061465,2700614,0,'1','arrears',2700614,563,NULL,0.067251221,NULL,'B',18161964,13621473,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,24806888482,'24806888482','consumer','none',0,1,0,'1','1','arrears',830040000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,184345412,1843454,0,'1','arrears',1843454,558,NULL,7.89707750000000069379e-02,NULL,'C',14557900,10918425,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,24823606806,'24823606806','consumer','none',0,2,0,'1','1','arrears',522410000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,269211195,2692112,0,'1','arrears',2692112,558,NULL,7.89707750000000069379e-02,NULL,'C',21259817,15944863,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,24850657854,'24850657854','consumer','none',0,1,0,'1','1','arrears',828400000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,211110114,2111101,0,'1','arrears',2111101,558,NULL,7.89707750000000069379e-02,NULL,'C',16671529,12503647,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,24865247644,'24865247644','consumer','none',0,1,0,'1','1','arrears',272960000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,23655938,236559,0,'1','arrears',236559,558,NULL,7.89707750000000069379e-02,NULL,'C',1868128,1401096,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,24879837436,'24879837436','consumer','none',0,1,0,'1','1','arrears',255430000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,243663529,2436635,0,'1','arrears',2436635,554,NULL,0.089660729,NULL,'C',21847050,16385287,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,24892298692,'24892298692','consumer','none',0,1,0,'1','1','arrears',154610000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,11413214,114132,0,'1','arrears',114132,558,NULL,7.89707750000000069379e-02,NULL,'C',901310,675983,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,24894427228,'24894427228','consumer','none',0,3,0,'1','1','arrears',430020000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,458603028,4586030,0,'1','arrears',4586030,558,NULL,7.89707750000000069379e-02,NULL,'C',36216237,27162177,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,27803444248,'27803444248','consumer','none',0,1,0,'1','1','arrears',1664060000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,68346719,683467,0,'1','arrears',683467,579,NULL,0.039763948,NULL,'A',2717735,2038302,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,27830495296,'27830495296','consumer','none',0,1,0,'1','1','arrears',479760000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2a',NULL,NULL,0,0,NULL,NULL,NULL,NULL,48793993,487940,0,'1','arrears',487940,504,NULL,0.357802085,NULL,'E',17458592,13093944,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,27832623828,'27832623828','consumer','none',0,3,0,'1','1','arrears',211270000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,183506117,1835061,0,'1','arrears',1835061,558,NULL,7.89707750000000069379e-02,NULL,'C',14491620,10868714,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,27845085086,'27845085086','consumer','none',0,1,0,'1','1','arrears',342140000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,106489184,1064892,0,'1','arrears',1064892,545,NULL,0.118588168,NULL,'D',12628357,9471268,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,27861803401,'27861803401','consumer','none',0,2,0,'1','1','arrears',1111380000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,101354115,1013541,0,'1','arrears',1013541,558,NULL,7.89707750000000069379e-02,NULL,'C',8004013,6003010,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,27874264666,'27874264666','consumer','none',0,1,0,'1','1','arrears',426130000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,53091250,530913,0,'1','arrears',530913,558,NULL,7.89707750000000069379e-02,NULL,'C',4192657,3144493,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,27888854458,'27888854458','consumer','none',0,2,0,'1','1','arrears',346580000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,457151843,4571519,0,'1','arrears',4571519,558,NULL,7.89707750000000069379e-02,NULL,'C',36101635,27076226,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(2,30885410215,'30885410215','commercial','none',1,1,0,'1','1','arrears',8973880000,0,0,0,'1','1','arrears',NULL,'1',NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,'periodic','2026-02-28',NULL,'2026-12-31',4064025098,40640251,0,'1','arrears',40640251,582,NULL,0.035978553,NULL,'A',146217742,109663307,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,20812461266,'20812461266','consumer','none',0,2,0,'1','1','arrears',992510000,0,0,0,'1','3','override',NULL,NULL,NULL,NULL,NULL,NULL,'3','1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,62316551,16413406,0,'3','override',16413406,579,NULL,0.039763948,NULL,'A',2477952,1858464,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-02-28','2026-01-31');
INSERT INTO "debtor_result" VALUES(3,20827051056,'20827051056','consumer','none',0,4,0,'1','1','arrears',269240000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,227023741,2270237,0,'1','arrears',2270237,558,NULL,7.89707750000000069379e-02,NULL,'C',17928240,13446181,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,20868691892,'20868691892','consumer','none',0,1,0,'1','1','arrears',352550000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,34763886,347639,0,'1','arrears',347639,558,NULL,7.89707750000000069379e-02,NULL,'C',2745331,2058998,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,20883281684,'20883281684','consumer','none',0,1,0,'1','1','arrears',639520000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,15297009,152970,0,'1','arrears',152970,558,NULL,7.89707750000000069379e-02,NULL,'C',1208017,906012,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,23870820429,'23870820429','consumer','none',0,4,0,'1','1','arrears',284270000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,270061465,2700614,0,'1','arrears',2700614,563,NULL,0.067251221,NULL,'B',18161964,13621473,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,24806888482,'24806888482','consumer','none',0,1,0,'1','1','arrears',830040000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,184345412,1843454,0,'1','arrears',1843454,558,NULL,7.89707750000000069379e-02,NULL,'C',14557900,10918425,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,24823606806,'24823606806','consumer','none',0,2,0,'1','1','arrears',522410000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,269211195,2692112,0,'1','arrears',2692112,558,NULL,7.89707750000000069379e-02,NULL,'C',21259817,15944863,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,24850657854,'24850657854','consumer','none',0,1,0,'1','1','arrears',828400000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,211110114,2111101,0,'1','arrears',2111101,558,NULL,7.89707750000000069379e-02,NULL,'C',16671529,12503647,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,24865247644,'24865247644','consumer','none',0,1,0,'1','1','arrears',272960000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,23655938,236559,0,'1','arrears',236559,558,NULL,7.89707750000000069379e-02,NULL,'C',1868128,1401096,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,24879837436,'24879837436','consumer','none',0,1,0,'1','1','arrears',255430000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,243663529,2436635,0,'1','arrears',2436635,554,NULL,0.089660729,NULL,'C',21847050,16385287,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,24892298692,'24892298692','consumer','none',0,1,0,'1','1','arrears',154610000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,11413214,114132,0,'1','arrears',114132,558,NULL,7.89707750000000069379e-02,NULL,'C',901310,675983,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,24894427228,'24894427228','consumer','none',0,3,0,'1','1','arrears',430020000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,458603028,4586030,0,'1','arrears',4586030,558,NULL,7.89707750000000069379e-02,NULL,'C',36216237,27162177,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,27803444248,'27803444248','consumer','none',0,1,0,'1','1','arrears',1664060000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,68346719,683467,0,'1','arrears',683467,579,NULL,0.039763948,NULL,'A',2717735,2038302,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,27830495296,'27830495296','consumer','none',0,1,0,'1','1','arrears',479760000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2a',NULL,NULL,0,0,NULL,NULL,NULL,NULL,48793993,487940,0,'1','arrears',487940,504,NULL,0.357802085,NULL,'E',17458592,13093944,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,27832623828,'27832623828','consumer','none',0,3,0,'1','1','arrears',211270000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,183506117,1835061,0,'1','arrears',1835061,558,NULL,7.89707750000000069379e-02,NULL,'C',14491620,10868714,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,27845085086,'27845085086','consumer','none',0,1,0,'1','1','arrears',342140000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,106489184,1064892,0,'1','arrears',1064892,545,NULL,0.118588168,NULL,'D',12628357,9471268,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,27861803401,'27861803401','consumer','none',0,2,0,'1','1','arrears',1111380000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,101354115,1013541,0,'1','arrears',1013541,558,NULL,7.89707750000000069379e-02,NULL,'C',8004013,6003010,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,27874264666,'27874264666','consumer','none',0,1,0,'1','1','arrears',426130000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,53091250,530913,0,'1','arrears',530913,558,NULL,7.89707750000000069379e-02,NULL,'C',4192657,3144493,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,27888854458,'27888854458','consumer','none',0,2,0,'1','1','arrears',346580000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,457151843,4571519,0,'1','arrears',4571519,558,NULL,7.89707750000000069379e-02,NULL,'C',36101635,27076226,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(3,30885410215,'30885410215','commercial','none',1,1,0,'1','1','arrears',8973880000,0,0,0,'1','1','arrears',NULL,'1',NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,'periodic','2026-02-28',NULL,'2026-12-31',4064025098,40640251,0,'1','arrears',40640251,582,NULL,0.035978553,NULL,'A',146217742,109663307,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,20812461266,'20812461266','consumer','none',0,2,0,'1','1','arrears',950450000,0,0,0,'1','3','override',NULL,NULL,NULL,NULL,NULL,NULL,'3','3',NULL,NULL,0,0,NULL,NULL,NULL,NULL,69918264,18490666,0,'3','override',18490666,579,NULL,0.039763948,NULL,'A',2780227,2085170,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-02-28','2026-01-31');
INSERT INTO "debtor_result" VALUES(5,20827051056,'20827051056','consumer','none',0,4,0,'1','1','arrears',275600000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,162286584,1622866,0,'1','arrears',1622866,558,NULL,7.89707750000000069379e-02,NULL,'C',12815897,9611924,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,20868691892,'20868691892','consumer','none',0,1,0,'1','1','arrears',336590000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,26698253,266983,0,'1','arrears',266983,558,NULL,7.89707750000000069379e-02,NULL,'C',2108382,1581286,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,20883281684,'20883281684','consumer','none',0,1,0,'1','1','arrears',621040000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,7835054,78351,0,'1','arrears',78351,558,NULL,7.89707750000000069379e-02,NULL,'C',618740,464055,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,23870820429,'23870820429','consumer','none',0,4,0,'1','1','arrears',298200000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,265718801,2657189,0,'1','arrears',2657189,563,NULL,0.067251221,NULL,'B',17869913,13402435,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,24806888482,'24806888482','consumer','none',0,2,0,'1','1','arrears',809980000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,295239448,2952395,0,'1','arrears',2952395,558,NULL,7.89707750000000069379e-02,NULL,'C',23315288,17486466,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,24823606806,'24823606806','consumer','none',0,2,0,'1','1','arrears',594980000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,263185916,2631859,0,'1','arrears',2631859,558,NULL,7.89707750000000069379e-02,NULL,'C',20783996,15587997,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,24850657854,'24850657854','consumer','none',0,1,0,'1','1','arrears',810690000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,203645033,2036450,0,'1','arrears',2036450,558,NULL,7.89707750000000069379e-02,NULL,'C',16082006,12061505,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,24865247644,'24865247644','consumer','none',0,1,0,'1','1','arrears',75750000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,60549807,605498,0,'1','arrears',605498,563,NULL,0.067251221,NULL,'B',4072048,3054036,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,24879837436,'24879837436','consumer','none',0,1,0,'1','1','arrears',249690000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,237335463,2373355,0,'1','arrears',2373355,554,NULL,0.089660729,NULL,'C',21279671,15959753,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,24892298692,'24892298692','consumer','none',0,1,0,'1','1','arrears',138610000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,32251185,322512,0,'1','arrears',322512,558,NULL,7.89707750000000069379e-02,NULL,'C',2546901,1910176,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,24894427228,'24894427228','consumer','none',0,3,0,'1','1','arrears',502690000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,425010712,4250107,0,'1','arrears',4250107,558,NULL,7.89707750000000069379e-02,NULL,'C',33563426,25172569,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,27803444248,'27803444248','consumer','none',0,1,0,'1','1','arrears',1625430000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,57912348,579123,0,'1','arrears',579123,579,NULL,0.039763948,NULL,'A',2302824,1727118,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,27830495296,'27830495296','consumer','none',0,1,0,'1','1','arrears',473540000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,42801124,428011,0,'1','arrears',428011,504,NULL,0.357802085,NULL,'E',15314331,11485749,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,27832623828,'27832623828','consumer','none',0,3,0,'1','1','arrears',192170000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,215564817,2155648,0,'1','arrears',2155648,558,NULL,7.89707750000000069379e-02,NULL,'C',17023321,12767491,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,27845085086,'27845085086','consumer','none',0,1,0,'1','1','arrears',329220000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,98386213,983862,0,'1','arrears',983862,554,NULL,0.089660729,NULL,'C',8821380,6616035,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,27861803401,'27861803401','consumer','none',0,3,0,'1','1','arrears',1074840000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,455241141,4552412,0,'1','arrears',4552412,558,NULL,7.89707750000000069379e-02,NULL,'C',35950746,26963059,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,27874264666,'27874264666','consumer','none',0,1,0,'1','1','arrears',435290000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,57237125,572371,0,'1','arrears',572371,558,NULL,7.89707750000000069379e-02,NULL,'C',4520060,3390045,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,27888854458,'27888854458','consumer','none',0,2,0,'1','1','arrears',767570000,0,0,0,'1','1','arrears',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,NULL,NULL,NULL,NULL,441730245,4417303,0,'1','arrears',4417303,558,NULL,7.89707750000000069379e-02,NULL,'C',34883780,26162835,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "debtor_result" VALUES(5,30885410215,'30885410215','commercial','none',1,1,0,'1','1','arrears',8667780000,0,0,0,'1','1','arrears',NULL,'1',NULL,NULL,NULL,NULL,NULL,'1',NULL,NULL,0,0,'periodic','2026-02-28',NULL,'2026-12-31',3877272865,38772729,0,'1','arrears',38772729,582,NULL,0.035978553,NULL,'A',139498667,104624000,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE delivery (
	id INTEGER NOT NULL, 
	period INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	available_on DATE NOT NULL, 
	availability TEXT NOT NULL, 
	source_name TEXT NOT NULL, 
	source_sha256 TEXT NOT NULL, 
	file TEXT NOT NULL, 
	block INTEGER, 
	replaces_id INTEGER, 
	rows BIGINT NOT NULL, 
	debtors BIGINT NOT NULL, 
	lenders BIGINT NOT NULL, 
	repeats BIGINT NOT NULL, 
	amount BIGINT NOT NULL, 
	median_amount BIGINT NOT NULL, 
	notices JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_delivery PRIMARY KEY (id), 
	CONSTRAINT fk_delivery_file FOREIGN KEY(file) REFERENCES archive_file (path), 
	CONSTRAINT fk_delivery_replaces_id FOREIGN KEY(replaces_id) REFERENCES delivery (id)
);
INSERT INTO "delivery" VALUES(1,202511,'monthly','2025-12-24','given','202511DEUDORES','70ae1e5deb079320d79b4bbb709c572903149e6744e9294c697efc3b6856495e','registry/202511-26c24d2f30001cd3.parquet',NULL,NULL,76,28,47,0,31674970000,110015000,'[]','2026-04-30 12:00:05.000000','synthetic');
INSERT INTO "delivery" VALUES(2,202512,'monthly','2026-01-24','given','202512DEUDORES','60dedcf38ecde00926991873e6f53706d69e3ab5aa2f29f0c2c1863dbc8a96a6','registry/202512-9f19e4ab2f2209b0.parquet',NULL,NULL,77,28,45,1,24941720000,108150000,'[{"code": "repeated_positions", "message": "1 line(s) of 2025-12 repeat a lender and debtor. Their amounts are added, the worse level is kept, and the lender counts once.", "values": {"count": 1, "period": "2025-12"}, "said": {"template": "{repeats:,} line(s) of {shown} repeat a lender and debtor. Their amounts are added, the worse level is kept, and the lender counts once.", "values": {"repeats": 1, "shown": "2025-12"}}}]','2026-04-30 12:09:17.000000','synthetic');
INSERT INTO "delivery" VALUES(3,202601,'monthly','2026-02-24','given','202601DEUDORES','7e9179da22a3181585bfe555702e62edb5917c25667f5adc8fe78829e3f568fe','registry/202601-53b2ddaba673d80e.parquet',NULL,NULL,73,29,45,0,30709450000,113930000,'[]','2026-04-30 12:09:24.000000','synthetic');
INSERT INTO "delivery" VALUES(4,202602,'monthly','2026-03-24','given','202602DEUDORES','52c4d853d8c97e0fab95583188ee20eae3ea0900e6a8a50051257d2cac591463','registry/202602-877136193df89a56.parquet',NULL,NULL,74,29,46,0,31455740000,107455000,'[]','2026-04-30 12:09:31.000000','synthetic');
CREATE TABLE delivery_period (
	delivery_id INTEGER NOT NULL, 
	period INTEGER NOT NULL, 
	lender TEXT NOT NULL, 
	CONSTRAINT pk_delivery_period PRIMARY KEY (delivery_id, period, lender), 
	CONSTRAINT fk_delivery_period_delivery_id FOREIGN KEY(delivery_id) REFERENCES delivery (id)
)
 WITHOUT ROWID

;
INSERT INTO "delivery_period" VALUES(1,202509,'00915');
INSERT INTO "delivery_period" VALUES(1,202510,'00905');
INSERT INTO "delivery_period" VALUES(1,202510,'00945');
INSERT INTO "delivery_period" VALUES(1,202510,'55725');
INSERT INTO "delivery_period" VALUES(1,202510,'72985');
INSERT INTO "delivery_period" VALUES(1,202511,'00901');
INSERT INTO "delivery_period" VALUES(1,202511,'00902');
INSERT INTO "delivery_period" VALUES(1,202511,'00903');
INSERT INTO "delivery_period" VALUES(1,202511,'00907');
INSERT INTO "delivery_period" VALUES(1,202511,'00916');
INSERT INTO "delivery_period" VALUES(1,202511,'00918');
INSERT INTO "delivery_period" VALUES(1,202511,'00923');
INSERT INTO "delivery_period" VALUES(1,202511,'00930');
INSERT INTO "delivery_period" VALUES(1,202511,'00933');
INSERT INTO "delivery_period" VALUES(1,202511,'00939');
INSERT INTO "delivery_period" VALUES(1,202511,'00941');
INSERT INTO "delivery_period" VALUES(1,202511,'00944');
INSERT INTO "delivery_period" VALUES(1,202511,'00954');
INSERT INTO "delivery_period" VALUES(1,202511,'00999');
INSERT INTO "delivery_period" VALUES(1,202511,'10903');
INSERT INTO "delivery_period" VALUES(1,202511,'10904');
INSERT INTO "delivery_period" VALUES(1,202511,'55701');
INSERT INTO "delivery_period" VALUES(1,202511,'55702');
INSERT INTO "delivery_period" VALUES(1,202511,'55704');
INSERT INTO "delivery_period" VALUES(1,202511,'55707');
INSERT INTO "delivery_period" VALUES(1,202511,'55710');
INSERT INTO "delivery_period" VALUES(1,202511,'55719');
INSERT INTO "delivery_period" VALUES(1,202511,'55723');
INSERT INTO "delivery_period" VALUES(1,202511,'55742');
INSERT INTO "delivery_period" VALUES(1,202511,'55754');
INSERT INTO "delivery_period" VALUES(1,202511,'55758');
INSERT INTO "delivery_period" VALUES(1,202511,'55798');
INSERT INTO "delivery_period" VALUES(1,202511,'55861');
INSERT INTO "delivery_period" VALUES(1,202511,'71901');
INSERT INTO "delivery_period" VALUES(1,202511,'71902');
INSERT INTO "delivery_period" VALUES(1,202511,'71907');
INSERT INTO "delivery_period" VALUES(1,202511,'71909');
INSERT INTO "delivery_period" VALUES(1,202511,'71921');
INSERT INTO "delivery_period" VALUES(1,202511,'71937');
INSERT INTO "delivery_period" VALUES(1,202511,'71974');
INSERT INTO "delivery_period" VALUES(1,202511,'71987');
INSERT INTO "delivery_period" VALUES(1,202511,'72901');
INSERT INTO "delivery_period" VALUES(1,202511,'72904');
INSERT INTO "delivery_period" VALUES(1,202511,'72907');
INSERT INTO "delivery_period" VALUES(1,202511,'72909');
INSERT INTO "delivery_period" VALUES(1,202511,'72934');
INSERT INTO "delivery_period" VALUES(1,202511,'72980');
INSERT INTO "delivery_period" VALUES(2,202510,'00915');
INSERT INTO "delivery_period" VALUES(2,202511,'00905');
INSERT INTO "delivery_period" VALUES(2,202511,'00945');
INSERT INTO "delivery_period" VALUES(2,202511,'55725');
INSERT INTO "delivery_period" VALUES(2,202511,'72985');
INSERT INTO "delivery_period" VALUES(2,202512,'00901');
INSERT INTO "delivery_period" VALUES(2,202512,'00902');
INSERT INTO "delivery_period" VALUES(2,202512,'00903');
INSERT INTO "delivery_period" VALUES(2,202512,'00907');
INSERT INTO "delivery_period" VALUES(2,202512,'00916');
INSERT INTO "delivery_period" VALUES(2,202512,'00918');
INSERT INTO "delivery_period" VALUES(2,202512,'00923');
INSERT INTO "delivery_period" VALUES(2,202512,'00930');
INSERT INTO "delivery_period" VALUES(2,202512,'00933');
INSERT INTO "delivery_period" VALUES(2,202512,'00941');
INSERT INTO "delivery_period" VALUES(2,202512,'00944');
INSERT INTO "delivery_period" VALUES(2,202512,'00954');
INSERT INTO "delivery_period" VALUES(2,202512,'00999');
INSERT INTO "delivery_period" VALUES(2,202512,'10903');
INSERT INTO "delivery_period" VALUES(2,202512,'10904');
INSERT INTO "delivery_period" VALUES(2,202512,'55702');
INSERT INTO "delivery_period" VALUES(2,202512,'55704');
INSERT INTO "delivery_period" VALUES(2,202512,'55707');
INSERT INTO "delivery_period" VALUES(2,202512,'55710');
INSERT INTO "delivery_period" VALUES(2,202512,'55719');
INSERT INTO "delivery_period" VALUES(2,202512,'55723');
INSERT INTO "delivery_period" VALUES(2,202512,'55742');
INSERT INTO "delivery_period" VALUES(2,202512,'55754');
INSERT INTO "delivery_period" VALUES(2,202512,'55758');
INSERT INTO "delivery_period" VALUES(2,202512,'55798');
INSERT INTO "delivery_period" VALUES(2,202512,'55861');
INSERT INTO "delivery_period" VALUES(2,202512,'71901');
INSERT INTO "delivery_period" VALUES(2,202512,'71902');
INSERT INTO "delivery_period" VALUES(2,202512,'71907');
INSERT INTO "delivery_period" VALUES(2,202512,'71909');
INSERT INTO "delivery_period" VALUES(2,202512,'71921');
INSERT INTO "delivery_period" VALUES(2,202512,'71937');
INSERT INTO "delivery_period" VALUES(2,202512,'71974');
INSERT INTO "delivery_period" VALUES(2,202512,'71987');
INSERT INTO "delivery_period" VALUES(2,202512,'72901');
INSERT INTO "delivery_period" VALUES(2,202512,'72904');
INSERT INTO "delivery_period" VALUES(2,202512,'72907');
INSERT INTO "delivery_period" VALUES(2,202512,'72909');
INSERT INTO "delivery_period" VALUES(2,202512,'72963');
INSERT INTO "delivery_period" VALUES(2,202512,'72980');
INSERT INTO "delivery_period" VALUES(3,202511,'00915');
INSERT INTO "delivery_period" VALUES(3,202512,'00905');
INSERT INTO "delivery_period" VALUES(3,202512,'00945');
INSERT INTO "delivery_period" VALUES(3,202512,'55725');
INSERT INTO "delivery_period" VALUES(3,202512,'72985');
INSERT INTO "delivery_period" VALUES(3,202601,'00901');
INSERT INTO "delivery_period" VALUES(3,202601,'00902');
INSERT INTO "delivery_period" VALUES(3,202601,'00903');
INSERT INTO "delivery_period" VALUES(3,202601,'00907');
INSERT INTO "delivery_period" VALUES(3,202601,'00916');
INSERT INTO "delivery_period" VALUES(3,202601,'00923');
INSERT INTO "delivery_period" VALUES(3,202601,'00930');
INSERT INTO "delivery_period" VALUES(3,202601,'00933');
INSERT INTO "delivery_period" VALUES(3,202601,'00939');
INSERT INTO "delivery_period" VALUES(3,202601,'00941');
INSERT INTO "delivery_period" VALUES(3,202601,'00944');
INSERT INTO "delivery_period" VALUES(3,202601,'00954');
INSERT INTO "delivery_period" VALUES(3,202601,'00999');
INSERT INTO "delivery_period" VALUES(3,202601,'10903');
INSERT INTO "delivery_period" VALUES(3,202601,'10904');
INSERT INTO "delivery_period" VALUES(3,202601,'55701');
INSERT INTO "delivery_period" VALUES(3,202601,'55702');
INSERT INTO "delivery_period" VALUES(3,202601,'55704');
INSERT INTO "delivery_period" VALUES(3,202601,'55707');
INSERT INTO "delivery_period" VALUES(3,202601,'55710');
INSERT INTO "delivery_period" VALUES(3,202601,'55719');
INSERT INTO "delivery_period" VALUES(3,202601,'55723');
INSERT INTO "delivery_period" VALUES(3,202601,'55742');
INSERT INTO "delivery_period" VALUES(3,202601,'55754');
INSERT INTO "delivery_period" VALUES(3,202601,'55798');
INSERT INTO "delivery_period" VALUES(3,202601,'55861');
INSERT INTO "delivery_period" VALUES(3,202601,'71901');
INSERT INTO "delivery_period" VALUES(3,202601,'71902');
INSERT INTO "delivery_period" VALUES(3,202601,'71907');
INSERT INTO "delivery_period" VALUES(3,202601,'71909');
INSERT INTO "delivery_period" VALUES(3,202601,'71921');
INSERT INTO "delivery_period" VALUES(3,202601,'71937');
INSERT INTO "delivery_period" VALUES(3,202601,'71974');
INSERT INTO "delivery_period" VALUES(3,202601,'71987');
INSERT INTO "delivery_period" VALUES(3,202601,'72901');
INSERT INTO "delivery_period" VALUES(3,202601,'72904');
INSERT INTO "delivery_period" VALUES(3,202601,'72907');
INSERT INTO "delivery_period" VALUES(3,202601,'72909');
INSERT INTO "delivery_period" VALUES(3,202601,'72934');
INSERT INTO "delivery_period" VALUES(3,202601,'72980');
INSERT INTO "delivery_period" VALUES(4,202512,'00915');
INSERT INTO "delivery_period" VALUES(4,202601,'00905');
INSERT INTO "delivery_period" VALUES(4,202601,'00945');
INSERT INTO "delivery_period" VALUES(4,202601,'55725');
INSERT INTO "delivery_period" VALUES(4,202601,'72985');
INSERT INTO "delivery_period" VALUES(4,202602,'00901');
INSERT INTO "delivery_period" VALUES(4,202602,'00902');
INSERT INTO "delivery_period" VALUES(4,202602,'00903');
INSERT INTO "delivery_period" VALUES(4,202602,'00907');
INSERT INTO "delivery_period" VALUES(4,202602,'00916');
INSERT INTO "delivery_period" VALUES(4,202602,'00923');
INSERT INTO "delivery_period" VALUES(4,202602,'00930');
INSERT INTO "delivery_period" VALUES(4,202602,'00933');
INSERT INTO "delivery_period" VALUES(4,202602,'00939');
INSERT INTO "delivery_period" VALUES(4,202602,'00941');
INSERT INTO "delivery_period" VALUES(4,202602,'00944');
INSERT INTO "delivery_period" VALUES(4,202602,'00954');
INSERT INTO "delivery_period" VALUES(4,202602,'00999');
INSERT INTO "delivery_period" VALUES(4,202602,'10903');
INSERT INTO "delivery_period" VALUES(4,202602,'10904');
INSERT INTO "delivery_period" VALUES(4,202602,'55701');
INSERT INTO "delivery_period" VALUES(4,202602,'55702');
INSERT INTO "delivery_period" VALUES(4,202602,'55704');
INSERT INTO "delivery_period" VALUES(4,202602,'55707');
INSERT INTO "delivery_period" VALUES(4,202602,'55710');
INSERT INTO "delivery_period" VALUES(4,202602,'55719');
INSERT INTO "delivery_period" VALUES(4,202602,'55723');
INSERT INTO "delivery_period" VALUES(4,202602,'55742');
INSERT INTO "delivery_period" VALUES(4,202602,'55754');
INSERT INTO "delivery_period" VALUES(4,202602,'55798');
INSERT INTO "delivery_period" VALUES(4,202602,'55861');
INSERT INTO "delivery_period" VALUES(4,202602,'71901');
INSERT INTO "delivery_period" VALUES(4,202602,'71902');
INSERT INTO "delivery_period" VALUES(4,202602,'71907');
INSERT INTO "delivery_period" VALUES(4,202602,'71909');
INSERT INTO "delivery_period" VALUES(4,202602,'71916');
INSERT INTO "delivery_period" VALUES(4,202602,'71921');
INSERT INTO "delivery_period" VALUES(4,202602,'71937');
INSERT INTO "delivery_period" VALUES(4,202602,'71974');
INSERT INTO "delivery_period" VALUES(4,202602,'71987');
INSERT INTO "delivery_period" VALUES(4,202602,'72901');
INSERT INTO "delivery_period" VALUES(4,202602,'72904');
INSERT INTO "delivery_period" VALUES(4,202602,'72907');
INSERT INTO "delivery_period" VALUES(4,202602,'72909');
INSERT INTO "delivery_period" VALUES(4,202602,'72934');
INSERT INTO "delivery_period" VALUES(4,202602,'72980');
CREATE TABLE delivery_total (
	delivery_id INTEGER NOT NULL, 
	lender TEXT NOT NULL, 
	level SMALLINT NOT NULL, 
	company BOOLEAN NOT NULL, 
	rows BIGINT NOT NULL, 
	amount BIGINT NOT NULL, 
	CONSTRAINT pk_delivery_total PRIMARY KEY (delivery_id, lender, level, company), 
	CONSTRAINT fk_delivery_total_delivery_id FOREIGN KEY(delivery_id) REFERENCES delivery (id)
)
 WITHOUT ROWID

;
INSERT INTO "delivery_total" VALUES(1,'00901',1,0,4,347520000);
INSERT INTO "delivery_total" VALUES(1,'00902',1,0,2,777430000);
INSERT INTO "delivery_total" VALUES(1,'00902',4,0,1,51760000);
INSERT INTO "delivery_total" VALUES(1,'00903',1,0,1,137590000);
INSERT INTO "delivery_total" VALUES(1,'00903',5,0,1,233290000);
INSERT INTO "delivery_total" VALUES(1,'00905',1,0,1,24420000);
INSERT INTO "delivery_total" VALUES(1,'00907',1,0,1,35820000);
INSERT INTO "delivery_total" VALUES(1,'00915',1,0,1,63490000);
INSERT INTO "delivery_total" VALUES(1,'00916',1,0,1,190200000);
INSERT INTO "delivery_total" VALUES(1,'00918',1,0,1,111610000);
INSERT INTO "delivery_total" VALUES(1,'00923',1,0,1,13960000);
INSERT INTO "delivery_total" VALUES(1,'00930',1,0,1,937710000);
INSERT INTO "delivery_total" VALUES(1,'00933',1,0,1,93490000);
INSERT INTO "delivery_total" VALUES(1,'00939',1,1,1,953410000);
INSERT INTO "delivery_total" VALUES(1,'00941',3,0,1,346350000);
INSERT INTO "delivery_total" VALUES(1,'00944',1,0,1,638030000);
INSERT INTO "delivery_total" VALUES(1,'00945',1,0,1,13350000);
INSERT INTO "delivery_total" VALUES(1,'00954',1,0,1,484270000);
INSERT INTO "delivery_total" VALUES(1,'00999',1,0,19,2597260000);
INSERT INTO "delivery_total" VALUES(1,'00999',1,1,1,4592270000);
INSERT INTO "delivery_total" VALUES(1,'00999',5,0,3,207340000);
INSERT INTO "delivery_total" VALUES(1,'10903',1,0,1,31800000);
INSERT INTO "delivery_total" VALUES(1,'10904',1,0,1,23090000);
INSERT INTO "delivery_total" VALUES(1,'55701',1,1,1,2767810000);
INSERT INTO "delivery_total" VALUES(1,'55702',5,0,1,370730000);
INSERT INTO "delivery_total" VALUES(1,'55704',1,0,1,68060000);
INSERT INTO "delivery_total" VALUES(1,'55707',1,0,1,77120000);
INSERT INTO "delivery_total" VALUES(1,'55710',4,0,1,48510000);
INSERT INTO "delivery_total" VALUES(1,'55719',1,0,1,225330000);
INSERT INTO "delivery_total" VALUES(1,'55723',1,0,1,367260000);
INSERT INTO "delivery_total" VALUES(1,'55725',1,0,1,310990000);
INSERT INTO "delivery_total" VALUES(1,'55742',1,0,1,17800000);
INSERT INTO "delivery_total" VALUES(1,'55754',1,0,1,86830000);
INSERT INTO "delivery_total" VALUES(1,'55758',1,0,1,71230000);
INSERT INTO "delivery_total" VALUES(1,'55798',1,1,1,1931320000);
INSERT INTO "delivery_total" VALUES(1,'55861',1,0,1,73110000);
INSERT INTO "delivery_total" VALUES(1,'71901',1,0,1,498360000);
INSERT INTO "delivery_total" VALUES(1,'71902',1,0,1,367680000);
INSERT INTO "delivery_total" VALUES(1,'71907',1,0,1,194610000);
INSERT INTO "delivery_total" VALUES(1,'71909',1,0,1,58990000);
INSERT INTO "delivery_total" VALUES(1,'71921',1,0,1,11790000);
INSERT INTO "delivery_total" VALUES(1,'71937',1,0,1,36340000);
INSERT INTO "delivery_total" VALUES(1,'71974',4,0,1,1092880000);
INSERT INTO "delivery_total" VALUES(1,'71987',1,0,1,43150000);
INSERT INTO "delivery_total" VALUES(1,'72901',1,0,1,1149330000);
INSERT INTO "delivery_total" VALUES(1,'72904',1,0,1,22760000);
INSERT INTO "delivery_total" VALUES(1,'72907',1,0,1,72560000);
INSERT INTO "delivery_total" VALUES(1,'72909',1,0,2,706510000);
INSERT INTO "delivery_total" VALUES(1,'72934',1,1,1,3125120000);
INSERT INTO "delivery_total" VALUES(1,'72980',1,1,1,4675780000);
INSERT INTO "delivery_total" VALUES(1,'72985',1,0,1,297550000);
INSERT INTO "delivery_total" VALUES(2,'00901',1,0,4,268810000);
INSERT INTO "delivery_total" VALUES(2,'00902',1,0,2,758740000);
INSERT INTO "delivery_total" VALUES(2,'00902',4,0,1,50980000);
INSERT INTO "delivery_total" VALUES(2,'00903',1,0,1,133330000);
INSERT INTO "delivery_total" VALUES(2,'00903',3,0,1,375720000);
INSERT INTO "delivery_total" VALUES(2,'00905',1,0,1,23950000);
INSERT INTO "delivery_total" VALUES(2,'00907',1,0,1,35020000);
INSERT INTO "delivery_total" VALUES(2,'00915',1,0,1,62170000);
INSERT INTO "delivery_total" VALUES(2,'00916',1,0,1,186540000);
INSERT INTO "delivery_total" VALUES(2,'00918',1,0,1,108150000);
INSERT INTO "delivery_total" VALUES(2,'00923',1,0,2,184090000);
INSERT INTO "delivery_total" VALUES(2,'00930',1,0,2,1122400000);
INSERT INTO "delivery_total" VALUES(2,'00933',1,0,1,91690000);
INSERT INTO "delivery_total" VALUES(2,'00941',3,0,1,340660000);
INSERT INTO "delivery_total" VALUES(2,'00944',1,0,1,627550000);
INSERT INTO "delivery_total" VALUES(2,'00945',1,0,1,13050000);
INSERT INTO "delivery_total" VALUES(2,'00954',1,0,1,477490000);
INSERT INTO "delivery_total" VALUES(2,'00999',1,0,19,2681670000);
INSERT INTO "delivery_total" VALUES(2,'00999',1,1,1,4421370000);
INSERT INTO "delivery_total" VALUES(2,'00999',5,0,3,207340000);
INSERT INTO "delivery_total" VALUES(2,'10903',1,0,1,31090000);
INSERT INTO "delivery_total" VALUES(2,'10904',1,0,1,22570000);
INSERT INTO "delivery_total" VALUES(2,'55702',5,0,1,365100000);
INSERT INTO "delivery_total" VALUES(2,'55704',1,0,1,66270000);
INSERT INTO "delivery_total" VALUES(2,'55707',1,0,1,76040000);
INSERT INTO "delivery_total" VALUES(2,'55710',4,0,1,47710000);
INSERT INTO "delivery_total" VALUES(2,'55719',1,0,1,220260000);
INSERT INTO "delivery_total" VALUES(2,'55723',1,0,1,359620000);
INSERT INTO "delivery_total" VALUES(2,'55725',1,0,1,302790000);
INSERT INTO "delivery_total" VALUES(2,'55742',1,0,1,17330000);
INSERT INTO "delivery_total" VALUES(2,'55754',1,0,1,85290000);
INSERT INTO "delivery_total" VALUES(2,'55758',1,0,1,69030000);
INSERT INTO "delivery_total" VALUES(2,'55798',1,1,1,1891150000);
INSERT INTO "delivery_total" VALUES(2,'55861',1,0,1,71330000);
INSERT INTO "delivery_total" VALUES(2,'71901',1,0,1,490800000);
INSERT INTO "delivery_total" VALUES(2,'71902',1,0,1,361640000);
INSERT INTO "delivery_total" VALUES(2,'71907',1,0,1,190570000);
INSERT INTO "delivery_total" VALUES(2,'71909',1,0,1,57550000);
INSERT INTO "delivery_total" VALUES(2,'71921',1,0,1,11630000);
INSERT INTO "delivery_total" VALUES(2,'71937',2,0,1,35300000);
INSERT INTO "delivery_total" VALUES(2,'71974',2,0,1,1061650000);
INSERT INTO "delivery_total" VALUES(2,'71987',1,0,1,42440000);
INSERT INTO "delivery_total" VALUES(2,'72901',1,0,1,1131890000);
INSERT INTO "delivery_total" VALUES(2,'72904',1,0,1,22250000);
INSERT INTO "delivery_total" VALUES(2,'72907',1,0,2,71460000);
INSERT INTO "delivery_total" VALUES(2,'72909',1,0,2,687230000);
INSERT INTO "delivery_total" VALUES(2,'72963',1,0,1,137650000);
INSERT INTO "delivery_total" VALUES(2,'72980',1,1,1,4552510000);
INSERT INTO "delivery_total" VALUES(2,'72985',1,0,1,290850000);
INSERT INTO "delivery_total" VALUES(3,'00901',1,0,3,192350000);
INSERT INTO "delivery_total" VALUES(3,'00902',1,0,2,738990000);
INSERT INTO "delivery_total" VALUES(3,'00902',4,0,1,50140000);
INSERT INTO "delivery_total" VALUES(3,'00903',1,0,1,214730000);
INSERT INTO "delivery_total" VALUES(3,'00903',4,0,1,370460000);
INSERT INTO "delivery_total" VALUES(3,'00905',1,0,1,23450000);
INSERT INTO "delivery_total" VALUES(3,'00907',1,0,1,34160000);
INSERT INTO "delivery_total" VALUES(3,'00915',1,0,1,60770000);
INSERT INTO "delivery_total" VALUES(3,'00916',1,0,1,182660000);
INSERT INTO "delivery_total" VALUES(3,'00923',1,0,1,13480000);
INSERT INTO "delivery_total" VALUES(3,'00930',1,0,1,882680000);
INSERT INTO "delivery_total" VALUES(3,'00933',1,0,1,89780000);
INSERT INTO "delivery_total" VALUES(3,'00939',1,1,1,912580000);
INSERT INTO "delivery_total" VALUES(3,'00941',3,0,1,334610000);
INSERT INTO "delivery_total" VALUES(3,'00944',1,0,1,616400000);
INSERT INTO "delivery_total" VALUES(3,'00945',1,0,1,12730000);
INSERT INTO "delivery_total" VALUES(3,'00954',1,0,1,470240000);
INSERT INTO "delivery_total" VALUES(3,'00999',1,0,18,3025120000);
INSERT INTO "delivery_total" VALUES(3,'00999',1,1,1,4245340000);
INSERT INTO "delivery_total" VALUES(3,'00999',2,0,1,71470000);
INSERT INTO "delivery_total" VALUES(3,'00999',5,0,3,207340000);
INSERT INTO "delivery_total" VALUES(3,'10903',1,0,1,30330000);
INSERT INTO "delivery_total" VALUES(3,'10904',1,0,1,22020000);
INSERT INTO "delivery_total" VALUES(3,'55701',1,1,1,2673940000);
INSERT INTO "delivery_total" VALUES(3,'55702',5,0,1,359100000);
INSERT INTO "delivery_total" VALUES(3,'55704',1,0,1,64380000);
INSERT INTO "delivery_total" VALUES(3,'55707',1,0,1,74880000);
INSERT INTO "delivery_total" VALUES(3,'55710',4,0,1,46860000);
INSERT INTO "delivery_total" VALUES(3,'55719',1,0,1,214900000);
INSERT INTO "delivery_total" VALUES(3,'55723',1,0,1,351530000);
INSERT INTO "delivery_total" VALUES(3,'55725',1,0,1,294140000);
INSERT INTO "delivery_total" VALUES(3,'55742',1,0,1,16830000);
INSERT INTO "delivery_total" VALUES(3,'55754',1,0,1,83650000);
INSERT INTO "delivery_total" VALUES(3,'55798',1,1,1,1848600000);
INSERT INTO "delivery_total" VALUES(3,'55861',1,0,1,69450000);
INSERT INTO "delivery_total" VALUES(3,'71901',1,0,1,482730000);
INSERT INTO "delivery_total" VALUES(3,'71902',1,0,1,355210000);
INSERT INTO "delivery_total" VALUES(3,'71907',1,0,1,186280000);
INSERT INTO "delivery_total" VALUES(3,'71909',1,0,1,56040000);
INSERT INTO "delivery_total" VALUES(3,'71921',1,0,1,11450000);
INSERT INTO "delivery_total" VALUES(3,'71937',2,0,1,34200000);
INSERT INTO "delivery_total" VALUES(3,'71974',3,0,1,1028740000);
INSERT INTO "delivery_total" VALUES(3,'71987',1,0,1,41690000);
INSERT INTO "delivery_total" VALUES(3,'72901',1,0,1,1113290000);
INSERT INTO "delivery_total" VALUES(3,'72904',1,0,1,21700000);
INSERT INTO "delivery_total" VALUES(3,'72907',1,0,1,70290000);
INSERT INTO "delivery_total" VALUES(3,'72909',1,0,2,666910000);
INSERT INTO "delivery_total" VALUES(3,'72934',1,1,1,3034620000);
INSERT INTO "delivery_total" VALUES(3,'72980',1,1,1,4422440000);
INSERT INTO "delivery_total" VALUES(3,'72985',1,0,1,283770000);
INSERT INTO "delivery_total" VALUES(4,'00901',1,0,2,216240000);
INSERT INTO "delivery_total" VALUES(4,'00901',2,0,1,65780000);
INSERT INTO "delivery_total" VALUES(4,'00902',1,0,2,718140000);
INSERT INTO "delivery_total" VALUES(4,'00902',5,0,1,49250000);
INSERT INTO "delivery_total" VALUES(4,'00903',2,0,1,211720000);
INSERT INTO "delivery_total" VALUES(4,'00903',4,0,1,364840000);
INSERT INTO "delivery_total" VALUES(4,'00905',1,0,1,22920000);
INSERT INTO "delivery_total" VALUES(4,'00907',1,0,1,33260000);
INSERT INTO "delivery_total" VALUES(4,'00915',1,0,1,59290000);
INSERT INTO "delivery_total" VALUES(4,'00916',1,0,1,178550000);
INSERT INTO "delivery_total" VALUES(4,'00923',1,0,1,13220000);
INSERT INTO "delivery_total" VALUES(4,'00930',1,0,1,1421580000);
INSERT INTO "delivery_total" VALUES(4,'00933',1,0,1,87760000);
INSERT INTO "delivery_total" VALUES(4,'00939',1,1,1,890360000);
INSERT INTO "delivery_total" VALUES(4,'00941',4,0,1,328170000);
INSERT INTO "delivery_total" VALUES(4,'00944',1,0,1,604540000);
INSERT INTO "delivery_total" VALUES(4,'00945',1,0,1,12390000);
INSERT INTO "delivery_total" VALUES(4,'00954',1,0,1,462520000);
INSERT INTO "delivery_total" VALUES(4,'00999',1,0,19,3030190000);
INSERT INTO "delivery_total" VALUES(4,'00999',1,1,1,4064030000);
INSERT INTO "delivery_total" VALUES(4,'00999',5,0,3,207340000);
INSERT INTO "delivery_total" VALUES(4,'10903',1,0,1,29530000);
INSERT INTO "delivery_total" VALUES(4,'10904',1,0,1,21440000);
INSERT INTO "delivery_total" VALUES(4,'55701',1,1,1,2622520000);
INSERT INTO "delivery_total" VALUES(4,'55702',5,0,1,352720000);
INSERT INTO "delivery_total" VALUES(4,'55704',1,0,1,62380000);
INSERT INTO "delivery_total" VALUES(4,'55707',1,0,1,73650000);
INSERT INTO "delivery_total" VALUES(4,'55710',5,0,1,45960000);
INSERT INTO "delivery_total" VALUES(4,'55719',1,0,1,209230000);
INSERT INTO "delivery_total" VALUES(4,'55723',1,0,1,342970000);
INSERT INTO "delivery_total" VALUES(4,'55725',1,0,1,285020000);
INSERT INTO "delivery_total" VALUES(4,'55742',1,0,1,16310000);
INSERT INTO "delivery_total" VALUES(4,'55754',1,0,1,81910000);
INSERT INTO "delivery_total" VALUES(4,'55798',1,1,1,1803590000);
INSERT INTO "delivery_total" VALUES(4,'55861',1,0,1,67470000);
INSERT INTO "delivery_total" VALUES(4,'71901',1,0,1,474150000);
INSERT INTO "delivery_total" VALUES(4,'71902',1,0,1,348380000);
INSERT INTO "delivery_total" VALUES(4,'71907',1,0,1,181740000);
INSERT INTO "delivery_total" VALUES(4,'71909',1,0,1,54440000);
INSERT INTO "delivery_total" VALUES(4,'71916',1,0,1,21290000);
INSERT INTO "delivery_total" VALUES(4,'71921',1,0,1,11260000);
INSERT INTO "delivery_total" VALUES(4,'71937',3,0,1,55080000);
INSERT INTO "delivery_total" VALUES(4,'71974',3,0,1,1656810000);
INSERT INTO "delivery_total" VALUES(4,'71987',1,0,1,40890000);
INSERT INTO "delivery_total" VALUES(4,'72901',1,0,1,1093500000);
INSERT INTO "delivery_total" VALUES(4,'72904',1,0,1,21130000);
INSERT INTO "delivery_total" VALUES(4,'72907',1,0,1,69040000);
INSERT INTO "delivery_total" VALUES(4,'72909',1,0,2,824840000);
INSERT INTO "delivery_total" VALUES(4,'72934',1,1,1,2984770000);
INSERT INTO "delivery_total" VALUES(4,'72980',1,1,1,4285340000);
INSERT INTO "delivery_total" VALUES(4,'72985',1,0,1,276290000);
CREATE TABLE deployment (
	id INTEGER NOT NULL, 
	purpose TEXT NOT NULL, 
	role TEXT NOT NULL, 
	action TEXT NOT NULL, 
	approved_by TEXT NOT NULL, 
	card_id INTEGER, 
	effective_on DATE, 
	reason TEXT, 
	previous_id INTEGER, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, requested_by TEXT, 
	CONSTRAINT pk_deployment PRIMARY KEY (id), 
	CONSTRAINT fk_deployment_card_id FOREIGN KEY(card_id) REFERENCES card (id), 
	CONSTRAINT fk_deployment_previous_id FOREIGN KEY(previous_id) REFERENCES deployment (id)
);
INSERT INTO "deployment" VALUES(1,'default','champion','deploy','synthetic',1,NULL,'Synthetic',NULL,'2026-04-30 12:09:57.000000','synthetic',NULL);
INSERT INTO "deployment" VALUES(2,'ifrs9','champion','deploy','synthetic',2,NULL,'Synthetic',NULL,'2026-04-30 12:10:02.000000','synthetic',NULL);
CREATE TABLE document (
	sha256 TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	content TEXT NOT NULL, 
	CONSTRAINT pk_document PRIMARY KEY (sha256)
);
INSERT INTO "document" VALUES('17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594','rulebook','{"entries": {"arrears.limits": {"about": "The last day past due of each category; beyond them all, category 5", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2017-01-01", "value": {"1": 31, "2a": 90, "3": 180, "4": 365}}, {"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "Com. \"A\" 6938", "since": "2020-03-20", "value": {"1": 91, "2a": 150, "3": 240, "4": 365}}, {"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "Com. \"A\" 7245", "since": "2021-04-01", "value": {"1": 61, "2a": 120, "3": 210, "4": 365}}, {"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2021-06-01", "value": {"1": 31, "2a": 90, "3": 180, "4": 365}}]}, "bank.regulatory_capital": {"about": "The bank''s regulatory capital; 0 where the bank has not set it", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2017-01-01", "value": 0}, {"by_bank": true, "clause": "The bank''s rulebook", "note": "", "since": "2026-01-01", "value": 3000000000}]}, "collateral.short_term_months": {"about": "A loan is longer past so many months from its origination to its last due date, or if either is unknown", "reading": true, "values": [{"by_bank": false, "clause": "Garant\u00edas 3.1", "note": "", "since": "2017-01-01", "value": 12}]}, "collateral.types": {"about": "Each type''s class of preferred collateral and the share of its value that counts; long_margin is for a longer loan", "reading": false, "values": [{"by_bank": false, "clause": "Garant\u00edas 3.1", "note": "", "since": "2017-01-01", "value": {"deposit": {"margin": 100, "point": "3.1.1, 3.1.3", "preferred": "A"}, "deposit_other_currency": {"long_margin": 70, "margin": 80, "point": "3.1.1, 3.1.3", "preferred": "A"}, "guarantee_society": {"margin": 100, "point": "3.1.17", "preferred": "B"}, "mortgage_home": {"margin": 75, "point": "3.1.14.3", "preferred": "B"}, "mortgage_other": {"margin": 50, "point": "3.1.14.4", "preferred": "B"}, "national_bonds": {"long_margin": 75, "margin": 85, "point": "3.1.5", "preferred": "A"}, "none": {"margin": 0, "preferred": "none"}, "pledge_floating": {"margin": 50, "point": "3.1.16", "preferred": "B"}, "pledge_machinery": {"margin": 60, "point": "3.1.15", "preferred": "B"}, "pledge_vehicle": {"margin": 75, "point": "3.1.15", "preferred": "B"}}}]}, "consumer_treatment.covered_weight": {"about": "How much of the debt that preferred collateral covers counts toward that limit", "reading": true, "values": [{"by_bank": false, "clause": "CLA 5.1", "note": "", "since": "2017-01-01", "value": 50}]}, "consumer_treatment.limit": {"about": "The most debt that such a debtor may have, as a percentage of the reference amount", "reading": false, "values": [{"by_bank": false, "clause": "CLA 5.1", "note": "", "since": "2017-01-01", "value": 40}, {"by_bank": false, "clause": "CLA 5.1", "note": "Date not found", "since": "2020-01-01", "value": 200}]}, "consumer_treatment.opted": {"about": "Whether the bank treats its small commercial debtors as consumers", "reading": false, "values": [{"by_bank": false, "clause": "CLA 5.1", "note": "", "since": "2017-01-01", "value": false}]}, "deterioration.from_level": {"about": "Consumer and housing debt counts as deteriorated from this level", "reading": false, "values": [{"by_bank": false, "clause": "CLA 7.4", "note": "", "since": "2017-01-01", "value": 3}]}, "deterioration.limits": {"about": "The most points by which that share may rise beyond the system''s, before an explanation is owed", "reading": false, "values": [{"by_bank": false, "clause": "CLA 7.4", "note": "", "since": "2017-01-01", "value": {"quarter": 5, "year": 10}}]}, "discrepancy.applies": {"about": "Whether the rule applies", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": true}, {"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "Suspended by Com. \"A\" 6938, from secondary sources", "since": "2020-03-20", "value": false}, {"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "Date not confirmed", "since": "2021-04-01", "value": true}]}, "discrepancy.commercial_lenders": {"about": "The types of lender that count for a commercial debtor", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.6", "note": "", "since": "2017-01-01", "value": ["bank", "financial_company", "financial_trust"]}]}, "discrepancy.consumer_lenders": {"about": "The types of lender that count for a consumer or housing debtor", "reading": true, "values": [{"by_bank": false, "clause": "CLA 7.3", "note": "", "since": "2017-01-01", "value": ["bank", "financial_company", "financial_trust", "card_issuer"]}]}, "discrepancy.each_lender_needs_gap": {"about": "Each lender of the group must be that much worse; if false, any worse lender joins it and only its peak must be", "reading": true, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": true}]}, "discrepancy.level_gap": {"about": "How many levels worse than ours a lender''s rating must be", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": 2}]}, "discrepancy.levels_above_peak": {"about": "How many levels better than the peak the debtor is placed", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": 1}]}, "discrepancy.loans_only": {"about": "A row''s debt is its loans alone; if false, also its guarantees given and other items, which hold unused overdrafts and written-off debt", "reading": true, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": false}]}, "discrepancy.min_lenders": {"about": "The fewest distinct lenders in the group", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": 2}]}, "discrepancy.min_share": {"about": "The least share of the debtor''s total debt that the group must hold", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": 40}]}, "discrepancy.peak": {"about": "The peak is the level owed most in sum (level_sum), or that of the largest lender (largest_lender)", "reading": true, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": "level_sum"}]}, "discrepancy.recategorised_rows_count": {"about": "A lender that has itself recategorised the debtor can join the group", "reading": true, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": true}]}, "discrepancy.stale_after_months": {"about": "A run warns when the registry period in force is more months old than this", "reading": false, "values": [{"by_bank": false, "clause": "Previsor''s own check", "note": "", "since": "2017-01-01", "value": 3}]}, "discrepancy.tie": {"about": "Which of two levels owed the same is the peak: worse or better", "reading": true, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": "worse"}]}, "discrepancy.total_includes_own_row": {"about": "The total includes the row that we ourselves reported", "reading": true, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": true}]}, "discrepancy.worst_level": {"about": "The worst level that can join the group", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.6, 7.3", "note": "", "since": "2017-01-01", "value": 5}]}, "edition.categories": {"about": "The categories that exist, best first", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2017-01-01", "value": ["1", "2a", "2b", "3", "4", "5", "6"]}, {"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2020-01-01", "value": ["1", "2a", "2b", "3", "4", "5"]}, {"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2020-03-20", "value": ["1", "2a", "2b", "2c", "3", "4", "5"]}]}, "edition.name": {"about": "The edition of the rules", "reading": false, "values": [{"by_bank": false, "clause": "CLA", "note": "Assumed start", "since": "2017-01-01", "value": "six_categories"}, {"by_bank": false, "clause": "CLA", "note": "Date not confirmed", "since": "2020-01-01", "value": "five_categories"}, {"by_bank": false, "clause": "CLA", "note": "Com. \"A\" 6938, from secondary sources", "since": "2020-03-20", "value": "relief_60_days"}, {"by_bank": false, "clause": "CLA", "note": "Com. \"A\" 7245", "since": "2021-04-01", "value": "relief_30_days"}, {"by_bank": false, "clause": "CLA", "note": "", "since": "2021-06-01", "value": "current"}]}, "edition.stand_ins": {"about": "What a category becomes on a date when it does not exist", "reading": true, "values": [{"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2017-01-01", "value": {"2c": "2b", "6": "5"}}]}, "lenders.ranges": {"about": "Each type of lender''s codes, inferred from public files; any other code is an other_provider", "reading": false, "values": [{"by_bank": false, "clause": "Not published by the BCRA", "note": "", "since": "2017-01-01", "value": {"bank": [[1, 999]], "card_issuer": [[70000, 71999]], "financial_company": [[44000, 45999], [65000, 65999]], "financial_trust": [[10000, 10999]], "guarantee_society": [[50000, 51999]], "other_provider": [[55000, 55999], [72000, 72999]], "peer_to_peer": [[40000, 40999]]}}]}, "lenders.types": {"about": "The type of single lenders, by code; it wins over the ranges and over a table''s lender_type", "reading": false, "values": [{"by_bank": false, "clause": "Set by the bank", "note": "", "since": "2017-01-01", "value": {}}]}, "notification.from_level": {"about": "A debtor downgraded to this level or worse must be told", "reading": false, "values": [{"by_bank": false, "clause": "CLA 3.4.2", "note": "", "since": "2017-01-01", "value": 3}]}, "notification.within_days": {"about": "The days in which the bank must tell it", "reading": false, "values": [{"by_bank": false, "clause": "CLA 3.4.2", "note": "", "since": "2017-01-01", "value": 45}]}, "provision.adjustments_as_interest": {"about": "Indexation and exchange differences accrued while non-performing take the rate of that interest", "reading": false, "values": [{"by_bank": false, "clause": "PRE 2.2.2", "note": "", "since": "2017-01-01", "value": true}]}, "provision.exemptions": {"about": "The exemptions allowed; interbank_30d lasts while the loan is not overdue, contingent while the debtor is in category 1", "reading": false, "values": [{"by_bank": false, "clause": "PRE 1.3", "note": "", "since": "2017-01-01", "value": ["public_sector", "unused_overdraft", "interbank_30d", "contingent"]}]}, "provision.global_categories": {"about": "The categories whose provision is global; that of the others is individual", "reading": false, "values": [{"by_bank": false, "clause": "PRE 2.3", "note": "", "since": "2017-01-01", "value": ["1"]}]}, "provision.hedged_steps": {"about": "How many categories earlier in the edition''s table a hedged peso loan takes its rates", "reading": true, "values": [{"by_bank": false, "clause": "PRE 2.1, 2.2", "note": "", "since": "2017-01-01", "value": 1}]}, "provision.interest": {"about": "The rate on non-performing interest: from a category on, and in an earlier one past so many days", "reading": false, "values": [{"by_bank": false, "clause": "PRE 2.2", "note": "", "since": "2017-01-01", "value": {"also_after_days": 90, "also_category": "2b", "from_category": "3", "rate": 100}}]}, "provision.long_impairment": {"about": "From this consecutive month in this category or worse, preferred B collateral stops lowering the rate", "reading": false, "values": [{"by_bank": false, "clause": "PRE 2.2", "note": "", "since": "2017-01-01", "value": {"from_category": "4", "from_month": 25}}]}, "provision.preferred_a_rate": {"about": "The rate on what preferred A collateral covers, in any category", "reading": false, "values": [{"by_bank": false, "clause": "PRE 2.2", "note": "", "since": "2017-01-01", "value": 1}]}, "provision.technical_rate": {"about": "The rate for a debtor unrecoverable on technical grounds, whatever the collateral", "reading": false, "values": [{"by_bank": false, "clause": "PRE 2.2", "note": "", "since": "2017-01-01", "value": 100}]}, "provision.technical_rate_for_consumers_in_5": {"about": "That rate also applies to every consumer in category 5", "reading": true, "values": [{"by_bank": false, "clause": "PRE 2.2", "note": "", "since": "2017-01-01", "value": false}]}, "provision.with_collateral": {"about": "The rate on what preferred B collateral covers", "reading": false, "values": [{"by_bank": false, "clause": "PRE 2.1", "note": "", "since": "2017-01-01", "value": {"1": 1, "2a": 3, "2b": 6, "2c": 8, "3": 12, "4": 25, "5": 50, "6": 100}}]}, "provision.without_collateral": {"about": "The rate on what no preferred collateral covers", "reading": false, "values": [{"by_bank": false, "clause": "PRE 2.1", "note": "", "since": "2017-01-01", "value": {"1": 1, "2a": 5, "2b": 12, "2c": 16, "3": 25, "4": 50, "5": 100, "6": 100}}, {"by_bank": true, "clause": "Synthetic board resolution", "note": "", "since": "2026-01-01", "value": {"1": 1, "2a": {"decimal": "7.5"}, "2b": 12, "2c": 16, "3": 25, "4": 50, "5": 100, "6": 100}}]}, "reference.amount": {"about": "The reference amount, from secondary sources", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.3", "note": "The figure of 2019", "since": "2017-01-01", "value": 15800000}, {"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2020-01-01", "value": 36320000}, {"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2021-04-01", "value": 57000000}, {"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2022-04-01", "value": 113610000}, {"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2025-01-01", "value": 1371080000}, {"by_bank": false, "clause": "CLA 6.3", "note": "One weak source", "since": "2026-04-01", "value": 1738060000}]}, "reference.amount_found": {"about": "Whether a source gave the reference amount for this date; if not, runs warn", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2017-01-01", "value": false}, {"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2019-01-01", "value": true}, {"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2023-01-01", "value": false}, {"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2025-01-01", "value": true}]}, "refinancing.commercial_capital": {"about": "The share of capital that takes a commercial debtor one level up from each level", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5", "note": "", "since": "2017-01-01", "value": {"3": 5, "4": 10, "5": 15}}]}, "refinancing.commercial_reaches_1": {"about": "Whether the bank lets a commercial debtor''s step out of category 3 reach 1, and not 2a", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5.3.5", "note": "", "since": "2017-01-01", "value": false}]}, "refinancing.consumer_capital": {"about": "The same as a share of capital, where the book gives no count of instalments", "reading": false, "values": [{"by_bank": false, "clause": "CLA 7.2", "note": "", "since": "2017-01-01", "value": {"2": 5, "3": 5, "4": 10, "5": 15}}]}, "refinancing.consumer_instalments": {"about": "The instalments that take a consumer one level up from each level, cumulatively", "reading": false, "values": [{"by_bank": false, "clause": "CLA 7.2", "note": "", "since": "2017-01-01", "value": {"2": 1, "3": 2, "4": 3, "5": 3}}]}, "refinancing.own_arrears_only": {"about": "Only the refinanced loan''s own arrears are added; if false, those of the debtor''s loan most overdue", "reading": false, "values": [{"by_bank": false, "clause": "CLA 7.2.2.1, 7.2.3, 7.2.4", "note": "", "since": "2017-01-01", "value": true}]}, "refinancing.punctual_days": {"about": "Past these days, a refinanced debtor''s arrears add to the first day of its category", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2017-01-01", "value": 31}]}, "refinancing.repeated": {"about": "The best category of a consumer with more than so many refinancings in twelve months", "reading": false, "values": [{"by_bank": false, "clause": "CLA 7.2.1", "note": "", "since": "2017-01-01", "value": {"category": "2a", "more_than": 2}}]}, "review.calendar_periods": {"about": "A review is due by the end of the calendar period after that of the last; if false, so many months after it", "reading": true, "values": [{"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2017-01-01", "value": true}]}, "review.downgrading_lender_share": {"about": "A lender with this share of the total triggers a review by lowering the debtor below our level", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.4", "note": "", "since": "2017-01-01", "value": 10}]}, "review.large_from": {"about": "A debt is large from this share of regulatory capital", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2017-01-01", "value": 5}]}, "review.medium_from": {"about": "A debt is medium from the lower of these percentages of capital and of the reference amount", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2017-01-01", "value": {"capital": 1, "reference": 100}}, {"by_bank": false, "clause": "CLA 6.3", "note": "Date not found", "since": "2020-01-01", "value": {"capital": 1, "reference": 200}}]}, "review.months": {"about": "The months between periodic reviews, by the size of the debt", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.3", "note": "", "since": "2017-01-01", "value": {"large": 3, "medium": 6, "small": 12}}]}, "review.near_discrepancy_share": {"about": "The discrepancy test triggers a review from this share", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.4", "note": "", "since": "2017-01-01", "value": 20}]}, "review.overdue_category": {"about": "The category of a commercial debtor whose review is overdue", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5", "note": "", "since": "2017-01-01", "value": "5"}]}, "review.overdue_trigger_downgrades": {"about": "A late triggered review also leads to that category, not only a late periodic one", "reading": true, "values": [{"by_bank": false, "clause": "CLA 6.4, 6.5", "note": "", "since": "2017-01-01", "value": false}]}, "review.triggered_months": {"about": "Otherwise it is due within these months", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.4", "note": "", "since": "2017-01-01", "value": 3}]}, "review.urgent_from": {"about": "A triggered review is due at once from the lower of these percentages of capital and of the reference amount", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.4", "note": "", "since": "2017-01-01", "value": {"capital": 1, "reference": 100}}]}, "status.bankrupt": {"about": "The category of a bankrupt debtor", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2017-01-01", "value": "5"}]}, "status.commercial_lawsuit": {"about": "A commercial debtor who is sued, up to so many days past due", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5", "note": "", "since": "2017-01-01", "value": {"category": "3", "up_to_days": 180}}]}, "status.court_agreement": {"about": "The best category under a court agreement, before and after a share is repaid", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2017-01-01", "value": {"category": "3", "once_repaid": "2a", "repaid_share": 10}}]}, "status.negotiating": {"about": "A commercial debtor negotiating a refinancing, up to so many days past due", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5", "note": "", "since": "2017-01-01", "value": {"category": "2b", "up_to_days": 180}}]}, "status.preferred_a": {"about": "The category of a debtor whose every loan is wholly covered by preferred A collateral", "reading": false, "values": [{"by_bank": false, "clause": "CLA 4.5", "note": "", "since": "2017-01-01", "value": "1"}]}, "status.proceedings": {"about": "Under creditor protection or sued: a category up to so many days past due, then another", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2017-01-01", "value": {"beyond": "5", "category": "4", "up_to_days": 540}}]}, "status.special_treatment": {"about": "The best category under special treatment", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2017-01-01", "value": "2c"}]}, "status.technical": {"about": "The category of a debtor unrecoverable on technical grounds", "reading": false, "values": [{"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2017-01-01", "value": "6"}, {"by_bank": false, "clause": "CLA 6.5, 7.2", "note": "", "since": "2020-01-01", "value": "5"}]}, "write_off.after_months": {"about": "It is due from this month after the one in which both first held: January leads to August", "reading": true, "values": [{"by_bank": false, "clause": "PRE 2.4", "note": "", "since": "2017-01-01", "value": 7}]}, "write_off.from_category": {"about": "A fully provisioned loan in this category or worse starts the count", "reading": false, "values": [{"by_bank": false, "clause": "PRE 2.4", "note": "", "since": "2017-01-01", "value": "5"}]}}, "format": 1}');
INSERT INTO "document" VALUES('4f08f0a4ef44bcc817da532edef93629ccfac04e45f386cd17908c0bc22258a9','settings','{"institution":{"code":"00999","name":"Banco Sintético de Haberes","language":"es","timezone":"America/Argentina/Buenos_Aires","synthetic":true},"expected_loss":{"recovery_preferred_a":"0.95","recovery_preferred_b":"0.60","recovery_unsecured":"0.25"},"accounts":{"follow":"minimum","global_provision":"GLOBAL_PROVISION","individual_provision":"INDIVIDUAL_PROVISION","charge":"CHARGE","release":"RELEASE","opening":"OPENING","write_off":"WRITTEN_OFF_LOANS","recovery":"RECOVERY","collections":"COLLECTIONS","opening_global_balance":null,"opening_individual_balance":null,"provision_2019":null},"monitoring":{"psi":{"amber":0.1,"red":0.25},"psi_month":{"amber":0.1,"red":0.25},"characteristic":{"amber":0.1,"red":0.25},"missing":{"amber":0.05,"red":0.15},"unseen":{"amber":0.01,"red":0.05},"gini":{"amber":0.4,"red":0.3},"gini_fall":{"amber":0.1,"red":0.2},"calibration":{"amber":1.25,"red":1.5},"rating":{"amber":1.5,"red":2.0},"nonperforming_ratio":{"amber":0.05,"red":0.1},"nonperforming_coverage":{"amber":0.6,"red":0.4},"arrears_entry":{"amber":0.03,"red":0.06},"discrepancy_share":{"amber":0.15,"red":0.3},"loss_to_provision":{"amber":1.5,"red":2.0},"largest_10":{"amber":0.2,"red":0.35},"allowance_defaults":{"amber":1.25,"red":1.5},"allowance_losses":{"amber":1.25,"red":1.5},"min_debtors":100,"min_bads":20,"significance":0.01},"scenarios":{"standing":{"contagion":{"rulebook":"","lenders_worse":[],"percent_worse":"10","seed":0,"arrears_days":0,"collateral_cut":"0","pd_factor":"1","devaluation":"0"},"arrears":{"rulebook":"","lenders_worse":[],"percent_worse":"0","seed":0,"arrears_days":30,"collateral_cut":"0","pd_factor":"1","devaluation":"0"},"severe":{"rulebook":"","lenders_worse":[],"percent_worse":"25","seed":0,"arrears_days":90,"collateral_cut":"30","pd_factor":"1.5","devaluation":"0"}}}}');
INSERT INTO "document" VALUES('368dcbedde0964f94d933ea5bd5df6438addce097308f35f104642078cb3e2f7','inputs','{"format":2,"program_version":"0.2.0","institution":"00999","rulebook":"17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594","book":{"id":1,"month":202601,"sha256":"ccd9fdfecfac8efd384234b960a82188eda196cf669ddb9b1695c4297b4e3c90","file":"books/2026-01-31-2084735a9e7954cb.parquet"},"today":{"as_of":"2026-01-31","delivery":{"id":1,"month":202511,"sha256":"70ae1e5deb079320d79b4bbb709c572903149e6744e9294c697efc3b6856495e","file":"registry/202511-26c24d2f30001cd3.parquet","carried":[],"rectifications":[]},"overrides":[]},"outlook":{"as_of":"2026-02-01","delivery":{"id":2,"month":202512,"sha256":"60dedcf38ecde00926991873e6f53706d69e3ab5aa2f29f0c2c1863dbc8a96a6","file":"registry/202512-9f19e4ab2f2209b0.parquet","carried":[],"rectifications":[]},"overrides":[]},"earlier_delivery":null,"prior_run_id":null,"prior_inputs":null,"prior_results":[],"cards":[],"look_back":{"books":[],"deliveries":[],"price_index":null},"recovery":{"recovery_preferred_a":"0.95","recovery_preferred_b":"0.60","recovery_unsecured":"0.25"},"write_offs":null,"rates":[],"retraced":[],"allowance":null,"measured_recoveries":[]}');
INSERT INTO "document" VALUES('811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd','scenario','{"arrears_days":0,"collateral_cut":"0","lenders_worse":[],"pd_factor":"1","percent_worse":"10","rulebook":"17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594","seed":0}');
INSERT INTO "document" VALUES('fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e','scenario','{"arrears_days":30,"collateral_cut":"0","lenders_worse":[],"pd_factor":"1","percent_worse":"0","rulebook":"17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594","seed":0}');
INSERT INTO "document" VALUES('266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39','scenario','{"arrears_days":90,"collateral_cut":"30","lenders_worse":[],"pd_factor":"1.5","percent_worse":"25","rulebook":"17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594","seed":0}');
INSERT INTO "document" VALUES('c43a97068f03571eb13062a7e531bde72d198cd5caf9384626414a0875c989c8','card','{
 "format": "previsor-scorecard",
 "format_version": 2,
 "name": "synthetic",
 "synthetic": true,
 "columns": {
  "debt_service_ratio": "number",
  "max_days_past_due_3m": "number",
  "portfolio": "text",
  "worst_level": "number"
 },
 "models": [
  {
   "base_points": 541,
   "intercept": 1.86974202,
   "characteristics": [
    {
     "name": "max_days_past_due_3m",
     "variables": [
      "max_days_past_due_3m"
     ],
     "bins": [
      {
       "when": [
        {
         "kind": "range",
         "high": 10.0
        }
       ],
       "points": 13,
       "woe": 0.40778973,
       "count": 2105.0,
       "bads": 197.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 10.0,
         "high": 30.0
        }
       ],
       "points": -3,
       "woe": -0.08466357,
       "count": 512.0,
       "bads": 74.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 30.0
        }
       ],
       "points": -28,
       "woe": -0.88198814,
       "count": 583.0,
       "bads": 159.0
      }
     ],
     "missing": {
      "points": 0,
      "woe": 0.0,
      "count": 0.0,
      "bads": 0.0
     },
     "unseen": {
      "points": 0,
      "woe": 0.0,
      "count": 0.0,
      "bads": 0.0
     },
     "coefficient": 1.0897846,
     "standard_error": 0.098614053,
     "vif": 1.0005
    },
    {
     "name": "debt_service_ratio",
     "variables": [
      "debt_service_ratio"
     ],
     "bins": [
      {
       "when": [
        {
         "kind": "range",
         "high": 0.12
        }
       ],
       "points": 29,
       "woe": 0.8756595,
       "count": 675.0,
       "bads": 41.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 0.12,
         "high": 0.15
        }
       ],
       "points": 13,
       "woe": 0.38847441,
       "count": 168.0,
       "bads": 16.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 0.15,
         "high": 0.29
        }
       ],
       "points": 8,
       "woe": 0.24470712,
       "count": 729.0,
       "bads": 79.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 0.29,
         "high": 0.33
        }
       ],
       "points": 4,
       "woe": 0.12779294,
       "count": 208.0,
       "bads": 25.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 0.33,
         "high": 0.4
        }
       ],
       "points": -5,
       "woe": -0.16580329,
       "count": 381.0,
       "bads": 59.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 0.4,
         "high": 0.47
        }
       ],
       "points": -13,
       "woe": -0.39100086,
       "count": 375.0,
       "bads": 70.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 0.47
        }
       ],
       "points": -18,
       "woe": -0.54296813,
       "count": 664.0,
       "bads": 140.0
      }
     ],
     "missing": {
      "points": 0,
      "woe": 0.0,
      "count": 0.0,
      "bads": 0.0
     },
     "unseen": {
      "points": 0,
      "woe": 0.0,
      "count": 0.0,
      "bads": 0.0
     },
     "coefficient": 1.1373862,
     "standard_error": 0.12201312,
     "vif": 1.0007
    },
    {
     "name": "portfolio",
     "variables": [
      "portfolio"
     ],
     "bins": [
      {
       "when": [
        {
         "kind": "values",
         "values": [
          "commercial"
         ]
        }
       ],
       "points": 15,
       "woe": 0.48906977,
       "count": 1070.0,
       "bads": 93.0
      },
      {
       "when": [
        {
         "kind": "values",
         "values": [
          "housing"
         ]
        }
       ],
       "points": 8,
       "woe": 0.26999861,
       "count": 1076.0,
       "bads": 114.0
      },
      {
       "when": [
        {
         "kind": "values",
         "values": [
          "consumer"
         ]
        }
       ],
       "points": -17,
       "woe": -0.54735937,
       "count": 1054.0,
       "bads": 223.0
      }
     ],
     "missing": {
      "points": 0,
      "woe": 0.0,
      "count": 0.0,
      "bads": 0.0
     },
     "unseen": {
      "points": 0,
      "woe": 0.0,
      "count": 0.0,
      "bads": 0.0
     },
     "coefficient": 1.0627984,
     "standard_error": 0.11960621,
     "vif": 1.0005
    },
    {
     "name": "worst_level",
     "variables": [
      "worst_level"
     ],
     "bins": [
      {
       "when": [
        {
         "kind": "range",
         "high": 1.0
        }
       ],
       "points": 13,
       "woe": 0.39448284,
       "count": 1383.0,
       "bads": 131.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 1.0,
         "high": 3.0
        }
       ],
       "points": -2,
       "woe": -0.06859183,
       "count": 947.0,
       "bads": 135.0
      },
      {
       "when": [
        {
         "kind": "range",
         "low": 3.0
        }
       ],
       "points": -26,
       "woe": -0.77017527,
       "count": 446.0,
       "bads": 112.0
      }
     ],
     "missing": {
      "points": 4,
      "woe": 0.10483275,
      "count": 424.0,
      "bads": 52.0
     },
     "unseen": {
      "points": 0,
      "woe": 0.0,
      "count": 0.0,
      "bads": 0.0
     },
     "coefficient": 1.1632177,
     "standard_error": 0.1310268,
     "vif": 1.0008
    }
   ]
  }
 ],
 "scale": {
  "offset": 487.1228762045055,
  "factor": 28.85390081777927
 },
 "cutoffs": {
  "accept_from": 534,
  "refer_from": 534
 },
 "rating_bands": [
  {
   "label": "A",
   "lowest": 578
  },
  {
   "label": "B",
   "lowest": 562
  },
  {
   "label": "C",
   "lowest": 546
  },
  {
   "label": "D",
   "lowest": 525
  },
  {
   "label": "E"
  }
 ],
 "score_bands": {
  "cuts": [512, 524, 536, 545, 553, 561, 567, 577, 589],
  "counts": [318.0, 328.0, 308.0, 346.0, 277.0, 357.0, 288.0, 348.0, 311.0, 319.0]
 },
 "gates": [
  {
   "name": "ks",
   "sample": "training",
   "value": 0.37661,
   "limit": 0.35,
   "passed": true
  },
  {
   "name": "gini",
   "sample": "training",
   "value": 0.50673,
   "limit": 0.4,
   "passed": true
  },
  {
   "name": "rank_order",
   "sample": "training",
   "value": 0.0,
   "limit": 0.0,
   "passed": true
  },
  {
   "name": "calibration",
   "sample": "training",
   "value": 0.00672345,
   "limit": 0.1,
   "passed": true
  },
  {
   "name": "ks",
   "sample": "validation",
   "value": 0.471012,
   "limit": 0.230155,
   "passed": true
  },
  {
   "name": "gini",
   "sample": "validation",
   "value": 0.55124,
   "limit": 0.263839,
   "passed": true
  },
  {
   "name": "rank_order",
   "sample": "validation",
   "value": 0.0,
   "limit": 0.0,
   "passed": true
  },
  {
   "name": "gini_gap",
   "sample": "validation",
   "value": -0.04451,
   "limit": 0.251077,
   "passed": true
  },
  {
   "name": "calibration",
   "sample": "validation",
   "value": 0.0411706,
   "limit": 0.31244,
   "passed": true
  },
  {
   "name": "single_score_share",
   "sample": "training",
   "value": 0.023125,
   "limit": 0.113683,
   "passed": true
  },
  {
   "name": "leakage",
   "sample": "training",
   "value": 0.632187,
   "limit": 0.93527,
   "passed": true,
   "about": "debt_service_ratio"
  },
  {
   "name": "held_out_samples",
   "sample": "training",
   "value": 1.0,
   "limit": 1.0,
   "passed": true
  }
 ],
 "seen": {
  "debt_service_ratio": {
   "low": 0.0,
   "median": 0.3,
   "high": 0.6
  },
  "max_days_past_due_3m": {
   "low": 0.0,
   "median": 10.0,
   "high": 60.0
  },
  "portfolio": {},
  "worst_level": {
   "missing": true,
   "low": 1.0,
   "median": 2.0,
   "high": 5.0
  }
 },
 "development": {
  "program_version": "0.2.0",
  "source": "synthetic.csv",
  "data_hash": "24bb290d5679ddbb7c2abd69aef8f4a5dbbef65ca31e2024d9a2b5182465e343",
  "file_sha256": "490241ab167f5ab9ff97e6578d04fa133270b2e14842177a7c2eb8afcc438682",
  "rows": 4000,
  "target": "bad",
  "bad_values": [
   "1"
  ],
  "good_values": [
   "0"
  ],
  "recipe": {
   "target": "bad",
   "seed": 0,
   "history": {
    "source": "auto",
    "every": 3,
    "debtor_share": 1.0,
    "indeterminate_level_2": false,
    "leavers": "good"
   },
   "sample": {
    "bad": [],
    "good": [],
    "indeterminate": [],
    "exclusions": [],
    "validation_share": 0.2,
    "out_of_time": true
   },
   "derive": {},
   "ages": [],
   "series": [],
   "variables": {},
   "crosses": {
    "pairs": [],
    "search": true
   },
   "clean": {},
   "screen": {
    "only": [],
    "ignore": [],
    "allow": [],
    "prohibited": [],
    "min_iv": 0.02
   },
   "binning": {
    "shape": "auto",
    "fallback": "neutral"
   },
   "reduce": {
    "max_correlation": 0.8,
    "max_cramers_v": 0.9,
    "max_vif": 5.0,
    "clustering": false,
    "max_second_eigenvalue": 1.0
   },
   "fit": {
    "method": "stepwise",
    "criterion": "aic",
    "p_value": 0.05,
    "max_characteristics": 15
   },
   "scale": {
    "score": 600.0,
    "odds": 50.0,
    "pdo": 20.0
   },
   "cutoff": {
    "confidence": 0.8
   },
   "gates": {
    "min_ks": 0.35,
    "min_gini": 0.4,
    "max_single_score_share": 0.1,
    "max_reversals": 0,
    "max_gini_gap": 0.1,
    "max_calibration_error": 0.1,
    "max_variable_auc": 0.9
   }
  },
  "exclusions": [],
  "samples": [
   {
    "name": "training",
    "rows": 3200,
    "bads": 430,
    "bad_rate": 0.134375,
    "mean_pd": 0.135285,
    "accepted": 0.714375,
    "accepted_bad_rate": 0.0730534,
    "psi": 0.0,
    "measures": {
     "auc": 0.753365,
     "auc_low": 0.728502,
     "auc_high": 0.778228,
     "gini": 0.50673,
     "ks": 0.37661,
     "ks_score": 533.0,
     "accuracy_ratio": 0.50673,
     "lift": 3.39867,
     "divergence": 0.994138,
     "brier": 0.10067,
     "hosmer_lemeshow_p": 0.0616135,
     "spiegelhalter_p": 0.746387
    },
    "scores": [452, 457, 465, 474, 476, 477, 478, 481, 482, 483, 484, 487, 489, 490, 491, 493, 495, 496, 497, 498, 499, 501, 502, 503, 504, 506, 507, 508, 509, 510, 512, 513, 514, 515, 516, 517, 518, 519, 520, 521, 522, 523, 524, 525, 526, 527, 528, 529, 530, 531, 532, 533, 534, 535, 536, 537, 538, 539, 540, 541, 542, 543, 544, 545, 546, 547, 548, 549, 551, 552, 553, 554, 555, 556, 557, 558, 559, 560, 561, 562, 563, 564, 565, 567, 568, 569, 570, 571, 572, 573, 574, 575, 577, 579, 580, 581, 583, 586, 588, 589, 590, 595, 596, 602, 604, 611],
    "goods_by_score": [2.0, 0.0, 0.0, 0.0, 6.0, 3.0, 3.0, 4.0, 0.0, 1.0, 3.0, 2.0, 4.0, 6.0, 9.0, 8.0, 1.0, 6.0, 2.0, 7.0, 8.0, 6.0, 12.0, 11.0, 10.0, 18.0, 13.0, 17.0, 2.0, 5.0, 3.0, 13.0, 17.0, 7.0, 29.0, 40.0, 15.0, 18.0, 5.0, 14.0, 26.0, 60.0, 17.0, 13.0, 10.0, 29.0, 27.0, 21.0, 26.0, 21.0, 52.0, 19.0, 10.0, 4.0, 22.0, 31.0, 42.0, 22.0, 24.0, 7.0, 63.0, 49.0, 22.0, 51.0, 11.0, 34.0, 61.0, 90.0, 23.0, 13.0, 15.0, 57.0, 61.0, 12.0, 63.0, 80.0, 8.0, 14.0, 28.0, 58.0, 53.0, 110.0, 26.0, 12.0, 57.0, 37.0, 68.0, 13.0, 21.0, 15.0, 32.0, 44.0, 41.0, 88.0, 20.0, 25.0, 69.0, 21.0, 35.0, 43.0, 66.0, 60.0, 35.0, 17.0, 66.0, 70.0],
    "bads_by_score": [2.0, 3.0, 5.0, 1.0, 8.0, 6.0, 1.0, 3.0, 4.0, 2.0, 2.0, 5.0, 4.0, 1.0, 13.0, 12.0, 2.0, 6.0, 4.0, 14.0, 3.0, 6.0, 7.0, 5.0, 3.0, 8.0, 5.0, 9.0, 1.0, 1.0, 0.0, 1.0, 5.0, 3.0, 10.0, 12.0, 2.0, 2.0, 1.0, 4.0, 7.0, 17.0, 3.0, 4.0, 1.0, 11.0, 6.0, 4.0, 6.0, 4.0, 9.0, 5.0, 0.0, 1.0, 3.0, 3.0, 3.0, 4.0, 6.0, 0.0, 11.0, 2.0, 2.0, 4.0, 1.0, 1.0, 8.0, 13.0, 1.0, 4.0, 2.0, 7.0, 5.0, 1.0, 9.0, 7.0, 0.0, 0.0, 5.0, 5.0, 5.0, 13.0, 4.0, 2.0, 5.0, 2.0, 4.0, 2.0, 0.0, 1.0, 3.0, 1.0, 2.0, 3.0, 2.0, 0.0, 3.0, 1.0, 0.0, 1.0, 3.0, 1.0, 0.0, 0.0, 0.0, 1.0]
   },
   {
    "name": "validation",
    "rows": 800,
    "bads": 107,
    "bad_rate": 0.13375,
    "mean_pd": 0.128243,
    "accepted": 0.74625,
    "accepted_bad_rate": 0.0619765,
    "psi": 0.011177,
    "measures": {
     "auc": 0.77562,
     "auc_low": 0.723901,
     "auc_high": 0.827339,
     "gini": 0.55124,
     "ks": 0.471012,
     "ks_score": 530.0,
     "accuracy_ratio": 0.55124,
     "lift": 3.62617,
     "divergence": 1.1825,
     "brier": 0.0974275,
     "hosmer_lemeshow_p": 0.0137421,
     "spiegelhalter_p": 0.956819
    },
    "scores": [452, 457, 476, 477, 478, 483, 484, 489, 490, 491, 493, 496, 498, 499, 501, 502, 503, 506, 507, 508, 509, 510, 512, 513, 514, 515, 516, 517, 518, 519, 521, 522, 523, 524, 525, 526, 527, 528, 529, 530, 531, 532, 533, 534, 536, 537, 538, 539, 540, 541, 542, 543, 544, 545, 546, 547, 548, 549, 551, 552, 553, 554, 555, 556, 557, 558, 559, 560, 561, 562, 563, 564, 565, 567, 568, 569, 570, 571, 572, 573, 574, 575, 577, 579, 580, 581, 583, 586, 588, 589, 590, 595, 596, 602, 604, 611],
    "goods_by_score": [0.0, 2.0, 1.0, 0.0, 0.0, 1.0, 1.0, 2.0, 1.0, 2.0, 1.0, 1.0, 3.0, 2.0, 5.0, 1.0, 1.0, 6.0, 3.0, 4.0, 0.0, 1.0, 1.0, 0.0, 1.0, 3.0, 5.0, 6.0, 1.0, 6.0, 3.0, 4.0, 13.0, 2.0, 3.0, 1.0, 8.0, 3.0, 7.0, 9.0, 8.0, 9.0, 2.0, 1.0, 1.0, 10.0, 6.0, 2.0, 9.0, 7.0, 27.0, 11.0, 5.0, 11.0, 6.0, 8.0, 17.0, 16.0, 6.0, 2.0, 4.0, 24.0, 13.0, 1.0, 14.0, 20.0, 1.0, 4.0, 13.0, 17.0, 13.0, 32.0, 7.0, 4.0, 11.0, 10.0, 28.0, 5.0, 6.0, 4.0, 9.0, 12.0, 9.0, 24.0, 5.0, 9.0, 15.0, 8.0, 5.0, 6.0, 19.0, 10.0, 11.0, 3.0, 19.0, 20.0],
    "bads_by_score": [2.0, 1.0, 3.0, 1.0, 1.0, 0.0, 1.0, 1.0, 0.0, 4.0, 2.0, 2.0, 2.0, 1.0, 3.0, 2.0, 2.0, 2.0, 0.0, 1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0, 3.0, 1.0, 3.0, 1.0, 2.0, 5.0, 0.0, 3.0, 0.0, 1.0, 2.0, 0.0, 5.0, 0.0, 2.0, 0.0, 0.0, 0.0, 2.0, 0.0, 1.0, 0.0, 1.0, 3.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 5.0, 0.0, 0.0, 2.0, 2.0, 1.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 2.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 2.0, 0.0, 1.0, 1.0, 2.0, 3.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
   }
  ],
  "variables": [
   {
    "name": "max_days_past_due_3m",
    "iv": 0.286373,
    "t_test_p": 7.6269e-20,
    "mann_whitney_p": 6.45885e-20,
    "reason": "selected"
   },
   {
    "name": "debt_service_ratio",
    "iv": 0.23541,
    "t_test_p": 3.40164e-18,
    "mann_whitney_p": 2.28597e-17,
    "reason": "selected"
   },
   {
    "name": "portfolio",
    "iv": 0.208566,
    "reason": "selected"
   },
   {
    "name": "worst_level",
    "iv": 0.168688,
    "t_test_p": 5.12657e-13,
    "mann_whitney_p": 1.77622e-14,
    "reason": "selected"
   }
  ],
  "cutoff": {
   "rule": "ks"
  }
 },
 "checksum": "b24f0566691bebe435a9c810048b85b07c35479b22261e6f5642001315133d8c"
}
');
INSERT INTO "document" VALUES('bc44346764cadfc4216598862164a49fdc5529a3ff08d59732c6167cc7b77784','allowance_model','{
 "format": "previsor-allowance-model",
 "format_version": 1,
 "name": "example",
 "synthetic": true,
 "segment_by": "product",
 "stages": {
  "stage_2_after_days": 30,
  "default_after_days": 90,
  "pd_multiple": null,
  "probation_months": 0
 },
 "scenarios": [
  {
   "name": "favourable",
   "weight": 0.2,
   "pd_factor": 0.8,
   "lgd_factor": 1.0
  },
  {
   "name": "base",
   "weight": 0.5,
   "pd_factor": 1.0,
   "lgd_factor": 1.0
  },
  {
   "name": "adverse",
   "weight": 0.3,
   "pd_factor": 1.4,
   "lgd_factor": 1.1
  }
 ],
 "undrawn_share": 0.5,
 "longest_life_months": 36,
 "interest_rate": 0.0,
 "recovery": {
  "preferred_a": 0.95,
  "preferred_b": 0.6,
  "unsecured": 0.25
 },
 "months_unpaid": 3,
 "book": {
  "pd_12m": {
   "current": 0.04,
   "days_1_30": 0.15,
   "watched": 0.25,
   "days_31_60": 0.45,
   "days_61_90": 0.7
  },
  "pd_monthly": null,
  "early_repayment_monthly": 0.01,
  "moves": null,
  "missed_at_maturity": null,
  "unpaid_growth_monthly": 0.0,
  "loss_rates": null,
  "lgd": {
   "none": [
    0.7,
    0.7,
    0.74,
    0.78,
    0.82,
    0.86,
    0.9
   ],
   "preferred_b": [
    0.35
   ]
  }
 },
 "segments": {
  "Documentos": {
   "pd_12m": null,
   "pd_monthly": null,
   "early_repayment_monthly": 0.0,
   "moves": null,
   "missed_at_maturity": null,
   "unpaid_growth_monthly": 0.0,
   "loss_rates": [
    {
     "up_to_days": 0,
     "rate": 0.005
    },
    {
     "up_to_days": 30,
     "rate": 0.03
    },
    {
     "up_to_days": 60,
     "rate": 0.15
    },
    {
     "up_to_days": 90,
     "rate": 0.35
    },
    {
     "up_to_days": null,
     "rate": 0.75
    }
   ],
   "lgd": {}
  },
  "Hipotecario": {
   "pd_12m": {
    "current": 0.01,
    "days_1_30": 0.06,
    "watched": 0.12,
    "days_31_60": 0.3,
    "days_61_90": 0.55
   },
   "pd_monthly": null,
   "early_repayment_monthly": 0.005,
   "moves": null,
   "missed_at_maturity": null,
   "unpaid_growth_monthly": 0.0,
   "loss_rates": null,
   "lgd": {
    "preferred_a": [
     0.2
    ],
    "preferred_a_and_b": [
     0.2
    ],
    "preferred_b": [
     0.2
    ],
    "none": [
     0.2
    ]
   }
  }
 },
 "estimation": null
}
');
INSERT INTO "document" VALUES('7c28580b40eabf60ac4e4e99d19030ef722e0c8253651f265a8bba966e3b4a5d','inputs','{"format":2,"program_version":"0.2.0","institution":"00999","rulebook":"17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594","book":{"id":2,"month":202602,"sha256":"2252f17799f66dcf0855d3573fe5b4bf023707553898ac3d3bf80f7d6b51005f","file":"books/2026-02-28-19cb291e532eb471.parquet"},"today":{"as_of":"2026-02-28","delivery":{"id":2,"month":202512,"sha256":"60dedcf38ecde00926991873e6f53706d69e3ab5aa2f29f0c2c1863dbc8a96a6","file":"registry/202512-9f19e4ab2f2209b0.parquet","carried":[],"rectifications":[]},"overrides":[]},"outlook":{"as_of":"2026-03-01","delivery":{"id":3,"month":202601,"sha256":"7e9179da22a3181585bfe555702e62edb5917c25667f5adc8fe78829e3f568fe","file":"registry/202601-53b2ddaba673d80e.parquet","carried":[],"rectifications":[]},"overrides":[]},"earlier_delivery":{"id":1,"month":202511,"sha256":"70ae1e5deb079320d79b4bbb709c572903149e6744e9294c697efc3b6856495e","file":"registry/202511-26c24d2f30001cd3.parquet","carried":[],"rectifications":[]},"prior_run_id":1,"prior_inputs":"368dcbedde0964f94d933ea5bd5df6438addce097308f35f104642078cb3e2f7","prior_results":[],"cards":[{"id":1,"purpose":"default","role":"champion","document":"c43a97068f03571eb13062a7e531bde72d198cd5caf9384626414a0875c989c8"}],"look_back":{"books":[{"id":1,"month":202601,"sha256":"ccd9fdfecfac8efd384234b960a82188eda196cf669ddb9b1695c4297b4e3c90","file":"books/2026-01-31-2084735a9e7954cb.parquet"}],"deliveries":[],"price_index":null},"recovery":{"recovery_preferred_a":"0.95","recovery_preferred_b":"0.60","recovery_unsecured":"0.25"},"write_offs":{"after":"2026-01-31","imports":[1],"sha256":"c66dc840f803e775359aad802b7d36bcc1121e9078266528d7539293289ffb8f","written_off":10000,"recovered":0},"rates":[],"retraced":[],"allowance":{"id":2,"document":"bc44346764cadfc4216598862164a49fdc5529a3ff08d59732c6167cc7b77784","default_card_id":1},"measured_recoveries":[]}');
INSERT INTO "document" VALUES('89911210ad8d03aef51742a268465d60309e02f497411df571eb3f122fcc8228','inputs','{"format":2,"program_version":"0.2.0","institution":"00999","rulebook":"17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594","book":{"id":2,"month":202602,"sha256":"2252f17799f66dcf0855d3573fe5b4bf023707553898ac3d3bf80f7d6b51005f","file":"books/2026-02-28-19cb291e532eb471.parquet"},"today":{"as_of":"2026-02-28","delivery":{"id":2,"month":202512,"sha256":"60dedcf38ecde00926991873e6f53706d69e3ab5aa2f29f0c2c1863dbc8a96a6","file":"registry/202512-9f19e4ab2f2209b0.parquet","carried":[],"rectifications":[]},"overrides":[{"id":1,"debtor_key":20812461266,"category":"3"}]},"outlook":{"as_of":"2026-03-01","delivery":{"id":3,"month":202601,"sha256":"7e9179da22a3181585bfe555702e62edb5917c25667f5adc8fe78829e3f568fe","file":"registry/202601-53b2ddaba673d80e.parquet","carried":[],"rectifications":[]},"overrides":[{"id":1,"debtor_key":20812461266,"category":"3"}]},"earlier_delivery":{"id":1,"month":202511,"sha256":"70ae1e5deb079320d79b4bbb709c572903149e6744e9294c697efc3b6856495e","file":"registry/202511-26c24d2f30001cd3.parquet","carried":[],"rectifications":[]},"prior_run_id":1,"prior_inputs":"368dcbedde0964f94d933ea5bd5df6438addce097308f35f104642078cb3e2f7","prior_results":[],"cards":[{"id":1,"purpose":"default","role":"champion","document":"c43a97068f03571eb13062a7e531bde72d198cd5caf9384626414a0875c989c8"}],"look_back":{"books":[{"id":1,"month":202601,"sha256":"ccd9fdfecfac8efd384234b960a82188eda196cf669ddb9b1695c4297b4e3c90","file":"books/2026-01-31-2084735a9e7954cb.parquet"}],"deliveries":[],"price_index":null},"recovery":{"recovery_preferred_a":"0.95","recovery_preferred_b":"0.60","recovery_unsecured":"0.25"},"write_offs":{"after":"2026-01-31","imports":[1],"sha256":"c66dc840f803e775359aad802b7d36bcc1121e9078266528d7539293289ffb8f","written_off":10000,"recovered":0},"rates":[],"retraced":[],"allowance":{"id":2,"document":"bc44346764cadfc4216598862164a49fdc5529a3ff08d59732c6167cc7b77784","default_card_id":1},"measured_recoveries":[]}');
INSERT INTO "document" VALUES('4a1eba63cc9987e235f61935c454ec84202936ab5038cc34a0b4c17ee49750df','inputs','{"format":2,"program_version":"0.2.0","institution":"00999","rulebook":"17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594","book":{"id":2,"month":202602,"sha256":"2252f17799f66dcf0855d3573fe5b4bf023707553898ac3d3bf80f7d6b51005f","file":"books/2026-02-28-19cb291e532eb471.parquet"},"today":{"as_of":"2026-03-15","delivery":{"id":3,"month":202601,"sha256":"7e9179da22a3181585bfe555702e62edb5917c25667f5adc8fe78829e3f568fe","file":"registry/202601-53b2ddaba673d80e.parquet","carried":[],"rectifications":[]},"overrides":[{"id":1,"debtor_key":20812461266,"category":"3"}]},"outlook":{"as_of":"2026-04-01","delivery":{"id":4,"month":202602,"sha256":"52c4d853d8c97e0fab95583188ee20eae3ea0900e6a8a50051257d2cac591463","file":"registry/202602-877136193df89a56.parquet","carried":[],"rectifications":[]},"overrides":[{"id":1,"debtor_key":20812461266,"category":"3"}]},"earlier_delivery":{"id":2,"month":202512,"sha256":"60dedcf38ecde00926991873e6f53706d69e3ab5aa2f29f0c2c1863dbc8a96a6","file":"registry/202512-9f19e4ab2f2209b0.parquet","carried":[],"rectifications":[]},"prior_run_id":3,"prior_inputs":"89911210ad8d03aef51742a268465d60309e02f497411df571eb3f122fcc8228","prior_results":[],"cards":[{"id":1,"purpose":"default","role":"champion","document":"c43a97068f03571eb13062a7e531bde72d198cd5caf9384626414a0875c989c8"}],"look_back":{"books":[{"id":2,"month":202602,"sha256":"2252f17799f66dcf0855d3573fe5b4bf023707553898ac3d3bf80f7d6b51005f","file":"books/2026-02-28-19cb291e532eb471.parquet"},{"id":1,"month":202601,"sha256":"ccd9fdfecfac8efd384234b960a82188eda196cf669ddb9b1695c4297b4e3c90","file":"books/2026-01-31-2084735a9e7954cb.parquet"}],"deliveries":[],"price_index":null},"recovery":{"recovery_preferred_a":"0.95","recovery_preferred_b":"0.60","recovery_unsecured":"0.25"},"write_offs":null,"rates":[],"retraced":[],"allowance":{"id":2,"document":"bc44346764cadfc4216598862164a49fdc5529a3ff08d59732c6167cc7b77784","default_card_id":1},"measured_recoveries":[]}');
INSERT INTO "document" VALUES('b1ffcffc74e17fa96258b79b6cbb97ab8146d942926ddb2a2d6b2ce4afd46d29','inputs','{"format":2,"program_version":"0.2.0","institution":"00999","rulebook":"17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594","book":{"id":3,"month":202603,"sha256":"31b83b94f11cfa9757be5d96d993f30a460fdfae2665c4e7f14e1783f20c2d3a","file":"books/2026-03-31-4c41f6133bea841a.parquet"},"today":{"as_of":"2026-03-31","delivery":{"id":3,"month":202601,"sha256":"7e9179da22a3181585bfe555702e62edb5917c25667f5adc8fe78829e3f568fe","file":"registry/202601-53b2ddaba673d80e.parquet","carried":[],"rectifications":[]},"overrides":[{"id":1,"debtor_key":20812461266,"category":"3"}]},"outlook":{"as_of":"2026-04-01","delivery":{"id":4,"month":202602,"sha256":"52c4d853d8c97e0fab95583188ee20eae3ea0900e6a8a50051257d2cac591463","file":"registry/202602-877136193df89a56.parquet","carried":[],"rectifications":[]},"overrides":[{"id":1,"debtor_key":20812461266,"category":"3"}]},"earlier_delivery":{"id":2,"month":202512,"sha256":"60dedcf38ecde00926991873e6f53706d69e3ab5aa2f29f0c2c1863dbc8a96a6","file":"registry/202512-9f19e4ab2f2209b0.parquet","carried":[],"rectifications":[]},"prior_run_id":3,"prior_inputs":"89911210ad8d03aef51742a268465d60309e02f497411df571eb3f122fcc8228","prior_results":[],"cards":[{"id":1,"purpose":"default","role":"champion","document":"c43a97068f03571eb13062a7e531bde72d198cd5caf9384626414a0875c989c8"}],"look_back":{"books":[{"id":2,"month":202602,"sha256":"2252f17799f66dcf0855d3573fe5b4bf023707553898ac3d3bf80f7d6b51005f","file":"books/2026-02-28-19cb291e532eb471.parquet"},{"id":1,"month":202601,"sha256":"ccd9fdfecfac8efd384234b960a82188eda196cf669ddb9b1695c4297b4e3c90","file":"books/2026-01-31-2084735a9e7954cb.parquet"}],"deliveries":[],"price_index":null},"recovery":{"recovery_preferred_a":"0.95","recovery_preferred_b":"0.60","recovery_unsecured":"0.25"},"write_offs":null,"rates":[],"retraced":[],"allowance":{"id":2,"document":"bc44346764cadfc4216598862164a49fdc5529a3ff08d59732c6167cc7b77784","default_card_id":1},"measured_recoveries":[]}');
CREATE TABLE event (
	id INTEGER NOT NULL, 
	action TEXT NOT NULL, 
	summary TEXT NOT NULL, 
	detail JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_event PRIMARY KEY (id)
);
INSERT INTO "event" VALUES(1,'init','Created the workspace of institution 00999','{"said": {"template": "Created the workspace of institution {code}", "values": {"code": "00999"}}}','2026-04-30 12:00:00.000000','synthetic');
INSERT INTO "event" VALUES(2,'import_registry','Imported the registry of 2025-11','{"periods": ["2025-11"], "said": {"template": "Imported the registry of {span}", "values": {"span": "2025-11"}}, "source": "202511DEUDORES"}','2026-04-30 12:00:06.000000','synthetic');
INSERT INTO "event" VALUES(3,'import_registry','Imported the registry of 2025-12','{"periods": ["2025-12"], "said": {"template": "Imported the registry of {span}", "values": {"span": "2025-12"}}, "source": "202512DEUDORES"}','2026-04-30 12:09:18.000000','synthetic');
INSERT INTO "event" VALUES(4,'import_registry','Imported the registry of 2026-01','{"periods": ["2026-01"], "said": {"template": "Imported the registry of {span}", "values": {"span": "2026-01"}}, "source": "202601DEUDORES"}','2026-04-30 12:09:25.000000','synthetic');
INSERT INTO "event" VALUES(5,'import_registry','Imported the registry of 2026-02','{"periods": ["2026-02"], "said": {"template": "Imported the registry of {span}", "values": {"span": "2026-02"}}, "source": "202602DEUDORES"}','2026-04-30 12:09:32.000000','synthetic');
INSERT INTO "event" VALUES(6,'import_book','Imported the book of 2026-01-31: 34 loans','{"book_id": 1, "said": {"template": "Imported the book of {as_of}: {loans:,} loans", "values": {"as_of": {"day": "2026-01-31"}, "loans": 34}}, "source": "synthetic_book_2026-01-31.csv"}','2026-04-30 12:09:37.000000','synthetic');
INSERT INTO "event" VALUES(7,'run','Run 1 as of 2026-01-31','{"inputs": "368dcbedde0964f94d933ea5bd5df6438addce097308f35f104642078cb3e2f7", "run_id": 1, "said": {"template": "Run {id} as of {day}", "values": {"day": {"day": "2026-01-31"}, "id": 1}}}','2026-04-30 12:09:42.000000','synthetic');
INSERT INTO "event" VALUES(8,'close','Closed 2026-01, version 1, at run 1','{"month": 202601, "run_id": 1, "said": {"template": "Closed {month}, version {version}, at run {id}", "values": {"id": 1, "month": "2026-01", "version": 1}}, "version": 1}','2026-04-30 12:09:52.000000','synthetic');
INSERT INTO "event" VALUES(9,'deploy','The default champion is now synthetic, version 1; approved by synthetic','{"deployment_id": 1, "said": {"template": "The {slot} is now {what}; approved by {approved_by}", "values": {"approved_by": "synthetic", "slot": {"template": "{purpose} champion", "values": {"purpose": {"template": "{_code}", "values": {"_code": "default"}}}}, "what": {"template": "{name}, version {version}", "values": {"name": "synthetic", "version": 1}}}}}','2026-04-30 12:09:58.000000','synthetic');
INSERT INTO "event" VALUES(10,'deploy','The allowance model is now example, version 1; approved by synthetic','{"deployment_id": 2, "said": {"template": "The {slot} is now {what}; approved by {approved_by}", "values": {"approved_by": "synthetic", "slot": {"template": "allowance model", "values": {}}, "what": {"template": "{name}, version {version}", "values": {"name": "example", "version": 1}}}}}','2026-04-30 12:10:03.000000','synthetic');
INSERT INTO "event" VALUES(11,'import_write_offs','Import 1 of write-offs: 1 events from write-offs.csv','{"import_id": 1, "said": {"template": "Import {id} of write-offs: {count:,} events from {name}", "values": {"count": 1, "id": 1, "name": "write-offs.csv"}}, "source": "write-offs.csv"}','2026-04-30 12:10:09.000000','synthetic');
INSERT INTO "event" VALUES(12,'import_book','Imported the book of 2026-02-28: 34 loans','{"book_id": 2, "said": {"template": "Imported the book of {as_of}: {loans:,} loans", "values": {"as_of": {"day": "2026-02-28"}, "loans": 34}}, "source": "synthetic_book_2026-02-28.csv"}','2026-04-30 12:10:14.000000','synthetic');
INSERT INTO "event" VALUES(13,'run','Run 2 as of 2026-02-28','{"inputs": "7c28580b40eabf60ac4e4e99d19030ef722e0c8253651f265a8bba966e3b4a5d", "run_id": 2, "said": {"template": "Run {id} as of {day}", "values": {"day": {"day": "2026-02-28"}, "id": 2}}}','2026-04-30 12:10:19.000000','synthetic');
INSERT INTO "event" VALUES(14,'close','Closed 2026-02, version 1, at run 2','{"month": 202602, "run_id": 2, "said": {"template": "Closed {month}, version {version}, at run {id}", "values": {"id": 2, "month": "2026-02", "version": 1}}, "version": 1}','2026-04-30 12:10:29.000000','synthetic');
INSERT INTO "event" VALUES(15,'reopen','Reopened 2026-02, version 1: Synthetic correction','{"month": 202602, "said": {"template": "Reopened {month}, version {version}: {reason}", "values": {"month": "2026-02", "reason": "Synthetic correction", "version": 1}}, "version": 1}','2026-04-30 12:10:33.000000','synthetic');
INSERT INTO "event" VALUES(16,'override','Override 1 by synthetic, from 2026-02-28: category 3 until 2026-12-31','{"override_id": 1, "said": {"template": "Override {id} by {author}, from {first}: category {category} until {expires_on}", "values": {"author": "synthetic", "category": "3", "expires_on": {"day": "2026-12-31"}, "first": {"day": "2026-02-28"}, "id": 1}}}','2026-04-30 12:10:39.000000','synthetic');
INSERT INTO "event" VALUES(17,'run','Run 3 as of 2026-02-28','{"inputs": "89911210ad8d03aef51742a268465d60309e02f497411df571eb3f122fcc8228", "run_id": 3, "said": {"template": "Run {id} as of {day}", "values": {"day": {"day": "2026-02-28"}, "id": 3}}}','2026-04-30 12:10:44.000000','synthetic');
INSERT INTO "event" VALUES(18,'close','Closed 2026-02, version 2, at run 3','{"month": 202602, "run_id": 3, "said": {"template": "Closed {month}, version {version}, at run {id}", "values": {"id": 3, "month": "2026-02", "version": 2}}, "version": 2}','2026-04-30 12:10:54.000000','synthetic');
INSERT INTO "event" VALUES(19,'run','Run 4 as of 2026-03-15','{"inputs": "4a1eba63cc9987e235f61935c454ec84202936ab5038cc34a0b4c17ee49750df", "run_id": 4, "said": {"template": "Run {id} as of {day}", "values": {"day": {"day": "2026-03-15"}, "id": 4}}}','2026-04-30 12:10:58.000000','synthetic');
INSERT INTO "event" VALUES(20,'import_book','Imported the book of 2026-03-31: 36 loans','{"book_id": 3, "said": {"template": "Imported the book of {as_of}: {loans:,} loans", "values": {"as_of": {"day": "2026-03-31"}, "loans": 36}}, "source": "synthetic_book_2026-03-31.csv"}','2026-04-30 12:11:08.000000','synthetic');
INSERT INTO "event" VALUES(21,'run','Run 5 as of 2026-03-31','{"inputs": "b1ffcffc74e17fa96258b79b6cbb97ab8146d942926ddb2a2d6b2ce4afd46d29", "run_id": 5, "said": {"template": "Run {id} as of {day}", "values": {"day": {"day": "2026-03-31"}, "id": 5}}}','2026-04-30 12:11:13.000000','synthetic');
INSERT INTO "event" VALUES(22,'user','Added the user synthetic as viewer','{"name": "synthetic", "roles": ["viewer"], "said": {"template": "Added the user {name} as {roles}", "values": {"name": "synthetic", "roles": {"template": "{part0}", "values": {"between": ", ", "part0": {"template": "viewer", "values": {}}}}}}}','2026-04-30 12:11:22.000000','synthetic');
CREATE TABLE job (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	target TEXT NOT NULL, 
	basis TEXT NOT NULL, 
	attempt INTEGER NOT NULL, 
	status TEXT NOT NULL, 
	summary TEXT NOT NULL, 
	host TEXT NOT NULL, 
	finished_at DATETIME, 
	retry_at DATETIME, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_job PRIMARY KEY (id)
);
CREATE TABLE journal_entry (
	id INTEGER NOT NULL, 
	closing_id INTEGER NOT NULL, 
	dated_on DATE NOT NULL, 
	movement TEXT NOT NULL, 
	provision TEXT, 
	debit_account TEXT NOT NULL, 
	credit_account TEXT NOT NULL, 
	amount BIGINT NOT NULL, withdrawn_month INTEGER, 
	CONSTRAINT pk_journal_entry PRIMARY KEY (id), 
	CONSTRAINT fk_journal_entry_closing_id FOREIGN KEY(closing_id) REFERENCES closing (id)
);
INSERT INTO "journal_entry" VALUES(1,1,'2026-01-31','opening','global','OPENING','GLOBAL_PROVISION',72704484,NULL);
INSERT INTO "journal_entry" VALUES(2,1,'2026-01-31','opening','individual','OPENING','INDIVIDUAL_PROVISION',5359999,NULL);
INSERT INTO "journal_entry" VALUES(3,2,'2026-02-28','write_off','individual','INDIVIDUAL_PROVISION','WRITTEN_OFF_LOANS',10000,NULL);
INSERT INTO "journal_entry" VALUES(4,2,'2026-02-28','release','global','GLOBAL_PROVISION','RELEASE',1762251,NULL);
INSERT INTO "journal_entry" VALUES(5,2,'2026-02-28','release','individual','INDIVIDUAL_PROVISION','RELEASE',5349999,NULL);
INSERT INTO "journal_entry" VALUES(6,3,'2026-02-28','charge','individual','CHARGE','INDIVIDUAL_PROVISION',11063407,NULL);
INSERT INTO "journal_entry" VALUES(7,3,'2026-02-28','release','individual','INDIVIDUAL_PROVISION','RELEASE',-5349999,NULL);
INSERT INTO "journal_entry" VALUES(8,3,'2026-02-28','release','global','GLOBAL_PROVISION','RELEASE',623166,NULL);
CREATE TABLE largest_debtor (
	run_id INTEGER NOT NULL, 
	place INTEGER NOT NULL, 
	debtor_id TEXT NOT NULL, 
	debtor_name TEXT NOT NULL, 
	category TEXT NOT NULL, 
	exposure BIGINT NOT NULL, 
	provision BIGINT NOT NULL, 
	CONSTRAINT pk_largest_debtor PRIMARY KEY (run_id, place), 
	CONSTRAINT fk_largest_debtor_run_id FOREIGN KEY(run_id) REFERENCES run (id)
)
 WITHOUT ROWID

;
INSERT INTO "largest_debtor" VALUES(1,1,'30885410215','Empresa sintética 000003','1',4245337945,42453379);
INSERT INTO "largest_debtor" VALUES(1,2,'27888854458','Deudor sintético 000016','1',489148649,4891486);
INSERT INTO "largest_debtor" VALUES(1,3,'24894427228','Deudor sintético 000008','1',414332018,4143320);
INSERT INTO "largest_debtor" VALUES(1,4,'20827051056','Deudor sintético 000015','1',275598370,2755984);
INSERT INTO "largest_debtor" VALUES(1,5,'24823606806','Deudor sintético 000002','1',275032722,2750327);
INSERT INTO "largest_debtor" VALUES(1,6,'23870820429','Deudor sintético 000006','1',256510505,2565106);
INSERT INTO "largest_debtor" VALUES(1,7,'24879837436','Deudor sintético 000011','1',249690258,2496903);
INSERT INTO "largest_debtor" VALUES(1,8,'24850657854','Deudor sintético 000017','1',218322753,2183228);
INSERT INTO "largest_debtor" VALUES(1,9,'24806888482','Deudor sintético 000026','1',193576053,1935761);
INSERT INTO "largest_debtor" VALUES(1,10,'27832623828','Deudor sintético 000007','1',170147929,1701479);
INSERT INTO "largest_debtor" VALUES(2,1,'30885410215','Empresa sintética 000003','1',4064025098,40640251);
INSERT INTO "largest_debtor" VALUES(2,2,'24894427228','Deudor sintético 000008','1',458603028,4586030);
INSERT INTO "largest_debtor" VALUES(2,3,'27888854458','Deudor sintético 000016','1',457151843,4571519);
INSERT INTO "largest_debtor" VALUES(2,4,'23870820429','Deudor sintético 000006','1',270061465,2700614);
INSERT INTO "largest_debtor" VALUES(2,5,'24823606806','Deudor sintético 000002','1',269211195,2692112);
INSERT INTO "largest_debtor" VALUES(2,6,'24879837436','Deudor sintético 000011','1',243663529,2436635);
INSERT INTO "largest_debtor" VALUES(2,7,'20827051056','Deudor sintético 000015','1',227023741,2270237);
INSERT INTO "largest_debtor" VALUES(2,8,'24850657854','Deudor sintético 000017','1',211110114,2111101);
INSERT INTO "largest_debtor" VALUES(2,9,'24806888482','Deudor sintético 000026','1',184345412,1843454);
INSERT INTO "largest_debtor" VALUES(2,10,'27832623828','Deudor sintético 000007','1',183506117,1835061);
INSERT INTO "largest_debtor" VALUES(3,1,'30885410215','Empresa sintética 000003','1',4064025098,40640251);
INSERT INTO "largest_debtor" VALUES(3,2,'24894427228','Deudor sintético 000008','1',458603028,4586030);
INSERT INTO "largest_debtor" VALUES(3,3,'27888854458','Deudor sintético 000016','1',457151843,4571519);
INSERT INTO "largest_debtor" VALUES(3,4,'23870820429','Deudor sintético 000006','1',270061465,2700614);
INSERT INTO "largest_debtor" VALUES(3,5,'24823606806','Deudor sintético 000002','1',269211195,2692112);
INSERT INTO "largest_debtor" VALUES(3,6,'24879837436','Deudor sintético 000011','1',243663529,2436635);
INSERT INTO "largest_debtor" VALUES(3,7,'20827051056','Deudor sintético 000015','1',227023741,2270237);
INSERT INTO "largest_debtor" VALUES(3,8,'24850657854','Deudor sintético 000017','1',211110114,2111101);
INSERT INTO "largest_debtor" VALUES(3,9,'24806888482','Deudor sintético 000026','1',184345412,1843454);
INSERT INTO "largest_debtor" VALUES(3,10,'27832623828','Deudor sintético 000007','1',183506117,1835061);
INSERT INTO "largest_debtor" VALUES(4,1,'30885410215','Empresa sintética 000003','1',4064025098,40640251);
INSERT INTO "largest_debtor" VALUES(4,2,'24894427228','Deudor sintético 000008','1',458603028,4586030);
INSERT INTO "largest_debtor" VALUES(4,3,'27888854458','Deudor sintético 000016','1',457151843,4571519);
INSERT INTO "largest_debtor" VALUES(4,4,'23870820429','Deudor sintético 000006','1',270061465,2700614);
INSERT INTO "largest_debtor" VALUES(4,5,'24823606806','Deudor sintético 000002','1',269211195,2692112);
INSERT INTO "largest_debtor" VALUES(4,6,'24879837436','Deudor sintético 000011','1',243663529,2436635);
INSERT INTO "largest_debtor" VALUES(4,7,'20827051056','Deudor sintético 000015','1',227023741,2270237);
INSERT INTO "largest_debtor" VALUES(4,8,'24850657854','Deudor sintético 000017','1',211110114,2111101);
INSERT INTO "largest_debtor" VALUES(4,9,'24806888482','Deudor sintético 000026','1',184345412,1843454);
INSERT INTO "largest_debtor" VALUES(4,10,'27832623828','Deudor sintético 000007','1',183506117,1835061);
INSERT INTO "largest_debtor" VALUES(5,1,'30885410215','Empresa sintética 000003','1',3877272865,38772729);
INSERT INTO "largest_debtor" VALUES(5,2,'27861803401','Deudor sintético 000001','1',455241141,4552412);
INSERT INTO "largest_debtor" VALUES(5,3,'27888854458','Deudor sintético 000016','1',441730245,4417303);
INSERT INTO "largest_debtor" VALUES(5,4,'24894427228','Deudor sintético 000008','1',425010712,4250107);
INSERT INTO "largest_debtor" VALUES(5,5,'24806888482','Deudor sintético 000026','1',295239448,2952395);
INSERT INTO "largest_debtor" VALUES(5,6,'23870820429','Deudor sintético 000006','1',265718801,2657189);
INSERT INTO "largest_debtor" VALUES(5,7,'24823606806','Deudor sintético 000002','1',263185916,2631859);
INSERT INTO "largest_debtor" VALUES(5,8,'24879837436','Deudor sintético 000011','1',237335463,2373355);
INSERT INTO "largest_debtor" VALUES(5,9,'27832623828','Deudor sintético 000007','1',215564817,2155648);
INSERT INTO "largest_debtor" VALUES(5,10,'24850657854','Deudor sintético 000017','1',203645033,2036450);
CREATE TABLE layout (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	content JSON NOT NULL, 
	forgotten BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_layout PRIMARY KEY (id)
);
CREATE TABLE lender_decision (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	meaning TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_lender_decision PRIMARY KEY (id)
);
CREATE TABLE lender_name (
	id INTEGER NOT NULL, 
	lender TEXT NOT NULL, 
	name TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_lender_name PRIMARY KEY (id)
);
INSERT INTO "lender_name" VALUES(1,'00901','Banco Sintético 1','2026-04-30 12:00:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(2,'00902','Banco Sintético 2','2026-04-30 12:00:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(3,'00903','Banco Sintético 3','2026-04-30 12:00:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(4,'00904','Banco Sintético 4','2026-04-30 12:00:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(5,'00905','Banco Sintético 5','2026-04-30 12:00:12.000000','synthetic');
INSERT INTO "lender_name" VALUES(6,'00906','Banco Sintético 6','2026-04-30 12:00:13.000000','synthetic');
INSERT INTO "lender_name" VALUES(7,'00907','Banco Sintético 7','2026-04-30 12:00:14.000000','synthetic');
INSERT INTO "lender_name" VALUES(8,'00908','Banco Sintético 8','2026-04-30 12:00:15.000000','synthetic');
INSERT INTO "lender_name" VALUES(9,'00909','Banco Sintético 9','2026-04-30 12:00:16.000000','synthetic');
INSERT INTO "lender_name" VALUES(10,'00910','Banco Sintético 10','2026-04-30 12:00:17.000000','synthetic');
INSERT INTO "lender_name" VALUES(11,'00911','Banco Sintético 11','2026-04-30 12:00:18.000000','synthetic');
INSERT INTO "lender_name" VALUES(12,'00912','Banco Sintético 12','2026-04-30 12:00:19.000000','synthetic');
INSERT INTO "lender_name" VALUES(13,'00913','Banco Sintético 13','2026-04-30 12:00:20.000000','synthetic');
INSERT INTO "lender_name" VALUES(14,'00914','Banco Sintético 14','2026-04-30 12:00:21.000000','synthetic');
INSERT INTO "lender_name" VALUES(15,'00915','Banco Sintético 15','2026-04-30 12:00:22.000000','synthetic');
INSERT INTO "lender_name" VALUES(16,'00916','Banco Sintético 16','2026-04-30 12:00:23.000000','synthetic');
INSERT INTO "lender_name" VALUES(17,'00917','Banco Sintético 17','2026-04-30 12:00:24.000000','synthetic');
INSERT INTO "lender_name" VALUES(18,'00918','Banco Sintético 18','2026-04-30 12:00:25.000000','synthetic');
INSERT INTO "lender_name" VALUES(19,'00919','Banco Sintético 19','2026-04-30 12:00:26.000000','synthetic');
INSERT INTO "lender_name" VALUES(20,'00920','Banco Sintético 20','2026-04-30 12:00:27.000000','synthetic');
INSERT INTO "lender_name" VALUES(21,'00921','Banco Sintético 21','2026-04-30 12:00:28.000000','synthetic');
INSERT INTO "lender_name" VALUES(22,'00922','Banco Sintético 22','2026-04-30 12:00:29.000000','synthetic');
INSERT INTO "lender_name" VALUES(23,'00923','Banco Sintético 23','2026-04-30 12:00:30.000000','synthetic');
INSERT INTO "lender_name" VALUES(24,'00924','Banco Sintético 24','2026-04-30 12:00:31.000000','synthetic');
INSERT INTO "lender_name" VALUES(25,'00925','Banco Sintético 25','2026-04-30 12:00:32.000000','synthetic');
INSERT INTO "lender_name" VALUES(26,'00926','Banco Sintético 26','2026-04-30 12:00:33.000000','synthetic');
INSERT INTO "lender_name" VALUES(27,'00927','Banco Sintético 27','2026-04-30 12:00:34.000000','synthetic');
INSERT INTO "lender_name" VALUES(28,'00928','Banco Sintético 28','2026-04-30 12:00:35.000000','synthetic');
INSERT INTO "lender_name" VALUES(29,'00929','Banco Sintético 29','2026-04-30 12:00:36.000000','synthetic');
INSERT INTO "lender_name" VALUES(30,'00930','Banco Sintético 30','2026-04-30 12:00:37.000000','synthetic');
INSERT INTO "lender_name" VALUES(31,'00931','Banco Sintético 31','2026-04-30 12:00:38.000000','synthetic');
INSERT INTO "lender_name" VALUES(32,'00932','Banco Sintético 32','2026-04-30 12:00:39.000000','synthetic');
INSERT INTO "lender_name" VALUES(33,'00933','Banco Sintético 33','2026-04-30 12:00:40.000000','synthetic');
INSERT INTO "lender_name" VALUES(34,'00934','Banco Sintético 34','2026-04-30 12:00:41.000000','synthetic');
INSERT INTO "lender_name" VALUES(35,'00935','Banco Sintético 35','2026-04-30 12:00:42.000000','synthetic');
INSERT INTO "lender_name" VALUES(36,'00936','Banco Sintético 36','2026-04-30 12:00:43.000000','synthetic');
INSERT INTO "lender_name" VALUES(37,'00937','Banco Sintético 37','2026-04-30 12:00:44.000000','synthetic');
INSERT INTO "lender_name" VALUES(38,'00938','Banco Sintético 38','2026-04-30 12:00:45.000000','synthetic');
INSERT INTO "lender_name" VALUES(39,'00939','Banco Sintético 39','2026-04-30 12:00:46.000000','synthetic');
INSERT INTO "lender_name" VALUES(40,'00940','Banco Sintético 40','2026-04-30 12:00:47.000000','synthetic');
INSERT INTO "lender_name" VALUES(41,'00941','Banco Sintético 41','2026-04-30 12:00:48.000000','synthetic');
INSERT INTO "lender_name" VALUES(42,'00942','Banco Sintético 42','2026-04-30 12:00:49.000000','synthetic');
INSERT INTO "lender_name" VALUES(43,'00943','Banco Sintético 43','2026-04-30 12:00:50.000000','synthetic');
INSERT INTO "lender_name" VALUES(44,'00944','Banco Sintético 44','2026-04-30 12:00:51.000000','synthetic');
INSERT INTO "lender_name" VALUES(45,'00945','Banco Sintético 45','2026-04-30 12:00:52.000000','synthetic');
INSERT INTO "lender_name" VALUES(46,'00946','Banco Sintético 46','2026-04-30 12:00:53.000000','synthetic');
INSERT INTO "lender_name" VALUES(47,'00947','Banco Sintético 47','2026-04-30 12:00:54.000000','synthetic');
INSERT INTO "lender_name" VALUES(48,'00948','Banco Sintético 48','2026-04-30 12:00:55.000000','synthetic');
INSERT INTO "lender_name" VALUES(49,'00949','Banco Sintético 49','2026-04-30 12:00:56.000000','synthetic');
INSERT INTO "lender_name" VALUES(50,'00950','Banco Sintético 50','2026-04-30 12:00:57.000000','synthetic');
INSERT INTO "lender_name" VALUES(51,'00951','Banco Sintético 51','2026-04-30 12:00:58.000000','synthetic');
INSERT INTO "lender_name" VALUES(52,'00952','Banco Sintético 52','2026-04-30 12:00:59.000000','synthetic');
INSERT INTO "lender_name" VALUES(53,'00953','Banco Sintético 53','2026-04-30 12:01:00.000000','synthetic');
INSERT INTO "lender_name" VALUES(54,'00954','Banco Sintético 54','2026-04-30 12:01:01.000000','synthetic');
INSERT INTO "lender_name" VALUES(55,'00955','Banco Sintético 55','2026-04-30 12:01:02.000000','synthetic');
INSERT INTO "lender_name" VALUES(56,'00956','Banco Sintético 56','2026-04-30 12:01:03.000000','synthetic');
INSERT INTO "lender_name" VALUES(57,'00957','Banco Sintético 57','2026-04-30 12:01:04.000000','synthetic');
INSERT INTO "lender_name" VALUES(58,'00958','Banco Sintético 58','2026-04-30 12:01:05.000000','synthetic');
INSERT INTO "lender_name" VALUES(59,'00959','Banco Sintético 59','2026-04-30 12:01:06.000000','synthetic');
INSERT INTO "lender_name" VALUES(60,'00960','Banco Sintético 60','2026-04-30 12:01:07.000000','synthetic');
INSERT INTO "lender_name" VALUES(61,'00961','Banco Sintético 61','2026-04-30 12:01:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(62,'00962','Banco Sintético 62','2026-04-30 12:01:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(63,'00963','Banco Sintético 63','2026-04-30 12:01:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(64,'00964','Banco Sintético 64','2026-04-30 12:01:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(65,'00965','Banco Sintético 65','2026-04-30 12:01:12.000000','synthetic');
INSERT INTO "lender_name" VALUES(66,'00966','Banco Sintético 66','2026-04-30 12:01:13.000000','synthetic');
INSERT INTO "lender_name" VALUES(67,'00967','Banco Sintético 67','2026-04-30 12:01:14.000000','synthetic');
INSERT INTO "lender_name" VALUES(68,'00968','Banco Sintético 68','2026-04-30 12:01:15.000000','synthetic');
INSERT INTO "lender_name" VALUES(69,'00969','Banco Sintético 69','2026-04-30 12:01:16.000000','synthetic');
INSERT INTO "lender_name" VALUES(70,'00970','Banco Sintético 70','2026-04-30 12:01:17.000000','synthetic');
INSERT INTO "lender_name" VALUES(71,'00971','Banco Sintético 71','2026-04-30 12:01:18.000000','synthetic');
INSERT INTO "lender_name" VALUES(72,'00972','Banco Sintético 72','2026-04-30 12:01:19.000000','synthetic');
INSERT INTO "lender_name" VALUES(73,'00999','Banco Sintético de Haberes','2026-04-30 12:01:20.000000','synthetic');
INSERT INTO "lender_name" VALUES(74,'10901','Fideicomiso Financiero Sintético 1','2026-04-30 12:01:21.000000','synthetic');
INSERT INTO "lender_name" VALUES(75,'10902','Fideicomiso Financiero Sintético 2','2026-04-30 12:01:22.000000','synthetic');
INSERT INTO "lender_name" VALUES(76,'10903','Fideicomiso Financiero Sintético 3','2026-04-30 12:01:23.000000','synthetic');
INSERT INTO "lender_name" VALUES(77,'10904','Fideicomiso Financiero Sintético 4','2026-04-30 12:01:24.000000','synthetic');
INSERT INTO "lender_name" VALUES(78,'10905','Fideicomiso Financiero Sintético 5','2026-04-30 12:01:25.000000','synthetic');
INSERT INTO "lender_name" VALUES(79,'10906','Fideicomiso Financiero Sintético 6','2026-04-30 12:01:26.000000','synthetic');
INSERT INTO "lender_name" VALUES(80,'10907','Fideicomiso Financiero Sintético 7','2026-04-30 12:01:27.000000','synthetic');
INSERT INTO "lender_name" VALUES(81,'10908','Fideicomiso Financiero Sintético 8','2026-04-30 12:01:28.000000','synthetic');
INSERT INTO "lender_name" VALUES(82,'10909','Fideicomiso Financiero Sintético 9','2026-04-30 12:01:29.000000','synthetic');
INSERT INTO "lender_name" VALUES(83,'10910','Fideicomiso Financiero Sintético 10','2026-04-30 12:01:30.000000','synthetic');
INSERT INTO "lender_name" VALUES(84,'10911','Fideicomiso Financiero Sintético 11','2026-04-30 12:01:31.000000','synthetic');
INSERT INTO "lender_name" VALUES(85,'10912','Fideicomiso Financiero Sintético 12','2026-04-30 12:01:32.000000','synthetic');
INSERT INTO "lender_name" VALUES(86,'10913','Fideicomiso Financiero Sintético 13','2026-04-30 12:01:33.000000','synthetic');
INSERT INTO "lender_name" VALUES(87,'10914','Fideicomiso Financiero Sintético 14','2026-04-30 12:01:34.000000','synthetic');
INSERT INTO "lender_name" VALUES(88,'10915','Fideicomiso Financiero Sintético 15','2026-04-30 12:01:35.000000','synthetic');
INSERT INTO "lender_name" VALUES(89,'10916','Fideicomiso Financiero Sintético 16','2026-04-30 12:01:36.000000','synthetic');
INSERT INTO "lender_name" VALUES(90,'10917','Fideicomiso Financiero Sintético 17','2026-04-30 12:01:37.000000','synthetic');
INSERT INTO "lender_name" VALUES(91,'10918','Fideicomiso Financiero Sintético 18','2026-04-30 12:01:38.000000','synthetic');
INSERT INTO "lender_name" VALUES(92,'10919','Fideicomiso Financiero Sintético 19','2026-04-30 12:01:39.000000','synthetic');
INSERT INTO "lender_name" VALUES(93,'10920','Fideicomiso Financiero Sintético 20','2026-04-30 12:01:40.000000','synthetic');
INSERT INTO "lender_name" VALUES(94,'10921','Fideicomiso Financiero Sintético 21','2026-04-30 12:01:41.000000','synthetic');
INSERT INTO "lender_name" VALUES(95,'10922','Fideicomiso Financiero Sintético 22','2026-04-30 12:01:42.000000','synthetic');
INSERT INTO "lender_name" VALUES(96,'10923','Fideicomiso Financiero Sintético 23','2026-04-30 12:01:43.000000','synthetic');
INSERT INTO "lender_name" VALUES(97,'10924','Fideicomiso Financiero Sintético 24','2026-04-30 12:01:44.000000','synthetic');
INSERT INTO "lender_name" VALUES(98,'10925','Fideicomiso Financiero Sintético 25','2026-04-30 12:01:45.000000','synthetic');
INSERT INTO "lender_name" VALUES(99,'10926','Fideicomiso Financiero Sintético 26','2026-04-30 12:01:46.000000','synthetic');
INSERT INTO "lender_name" VALUES(100,'10927','Fideicomiso Financiero Sintético 27','2026-04-30 12:01:47.000000','synthetic');
INSERT INTO "lender_name" VALUES(101,'10928','Fideicomiso Financiero Sintético 28','2026-04-30 12:01:48.000000','synthetic');
INSERT INTO "lender_name" VALUES(102,'10929','Fideicomiso Financiero Sintético 29','2026-04-30 12:01:49.000000','synthetic');
INSERT INTO "lender_name" VALUES(103,'10930','Fideicomiso Financiero Sintético 30','2026-04-30 12:01:50.000000','synthetic');
INSERT INTO "lender_name" VALUES(104,'40901','Plataforma Sintética entre Particulares 1','2026-04-30 12:01:51.000000','synthetic');
INSERT INTO "lender_name" VALUES(105,'40902','Plataforma Sintética entre Particulares 2','2026-04-30 12:01:52.000000','synthetic');
INSERT INTO "lender_name" VALUES(106,'40903','Plataforma Sintética entre Particulares 3','2026-04-30 12:01:53.000000','synthetic');
INSERT INTO "lender_name" VALUES(107,'40904','Plataforma Sintética entre Particulares 4','2026-04-30 12:01:54.000000','synthetic');
INSERT INTO "lender_name" VALUES(108,'40905','Plataforma Sintética entre Particulares 5','2026-04-30 12:01:55.000000','synthetic');
INSERT INTO "lender_name" VALUES(109,'40906','Plataforma Sintética entre Particulares 6','2026-04-30 12:01:56.000000','synthetic');
INSERT INTO "lender_name" VALUES(110,'40907','Plataforma Sintética entre Particulares 7','2026-04-30 12:01:57.000000','synthetic');
INSERT INTO "lender_name" VALUES(111,'40908','Plataforma Sintética entre Particulares 8','2026-04-30 12:01:58.000000','synthetic');
INSERT INTO "lender_name" VALUES(112,'45901','Compañía Financiera Sintética 1','2026-04-30 12:01:59.000000','synthetic');
INSERT INTO "lender_name" VALUES(113,'45902','Compañía Financiera Sintética 2','2026-04-30 12:02:00.000000','synthetic');
INSERT INTO "lender_name" VALUES(114,'45903','Compañía Financiera Sintética 3','2026-04-30 12:02:01.000000','synthetic');
INSERT INTO "lender_name" VALUES(115,'45904','Compañía Financiera Sintética 4','2026-04-30 12:02:02.000000','synthetic');
INSERT INTO "lender_name" VALUES(116,'45905','Compañía Financiera Sintética 5','2026-04-30 12:02:03.000000','synthetic');
INSERT INTO "lender_name" VALUES(117,'45906','Compañía Financiera Sintética 6','2026-04-30 12:02:04.000000','synthetic');
INSERT INTO "lender_name" VALUES(118,'45907','Compañía Financiera Sintética 7','2026-04-30 12:02:05.000000','synthetic');
INSERT INTO "lender_name" VALUES(119,'45908','Compañía Financiera Sintética 8','2026-04-30 12:02:06.000000','synthetic');
INSERT INTO "lender_name" VALUES(120,'45909','Compañía Financiera Sintética 9','2026-04-30 12:02:07.000000','synthetic');
INSERT INTO "lender_name" VALUES(121,'45910','Compañía Financiera Sintética 10','2026-04-30 12:02:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(122,'51901','Sociedad de Garantía Sintética 1','2026-04-30 12:02:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(123,'51902','Sociedad de Garantía Sintética 2','2026-04-30 12:02:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(124,'51903','Sociedad de Garantía Sintética 3','2026-04-30 12:02:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(125,'51904','Sociedad de Garantía Sintética 4','2026-04-30 12:02:12.000000','synthetic');
INSERT INTO "lender_name" VALUES(126,'51905','Sociedad de Garantía Sintética 5','2026-04-30 12:02:13.000000','synthetic');
INSERT INTO "lender_name" VALUES(127,'51906','Sociedad de Garantía Sintética 6','2026-04-30 12:02:14.000000','synthetic');
INSERT INTO "lender_name" VALUES(128,'51907','Sociedad de Garantía Sintética 7','2026-04-30 12:02:15.000000','synthetic');
INSERT INTO "lender_name" VALUES(129,'51908','Sociedad de Garantía Sintética 8','2026-04-30 12:02:16.000000','synthetic');
INSERT INTO "lender_name" VALUES(130,'51909','Sociedad de Garantía Sintética 9','2026-04-30 12:02:17.000000','synthetic');
INSERT INTO "lender_name" VALUES(131,'51910','Sociedad de Garantía Sintética 10','2026-04-30 12:02:18.000000','synthetic');
INSERT INTO "lender_name" VALUES(132,'51911','Sociedad de Garantía Sintética 11','2026-04-30 12:02:19.000000','synthetic');
INSERT INTO "lender_name" VALUES(133,'51912','Sociedad de Garantía Sintética 12','2026-04-30 12:02:20.000000','synthetic');
INSERT INTO "lender_name" VALUES(134,'51913','Sociedad de Garantía Sintética 13','2026-04-30 12:02:21.000000','synthetic');
INSERT INTO "lender_name" VALUES(135,'51914','Sociedad de Garantía Sintética 14','2026-04-30 12:02:22.000000','synthetic');
INSERT INTO "lender_name" VALUES(136,'51915','Sociedad de Garantía Sintética 15','2026-04-30 12:02:23.000000','synthetic');
INSERT INTO "lender_name" VALUES(137,'51916','Sociedad de Garantía Sintética 16','2026-04-30 12:02:24.000000','synthetic');
INSERT INTO "lender_name" VALUES(138,'51917','Sociedad de Garantía Sintética 17','2026-04-30 12:02:25.000000','synthetic');
INSERT INTO "lender_name" VALUES(139,'51918','Sociedad de Garantía Sintética 18','2026-04-30 12:02:26.000000','synthetic');
INSERT INTO "lender_name" VALUES(140,'51919','Sociedad de Garantía Sintética 19','2026-04-30 12:02:27.000000','synthetic');
INSERT INTO "lender_name" VALUES(141,'51920','Sociedad de Garantía Sintética 20','2026-04-30 12:02:28.000000','synthetic');
INSERT INTO "lender_name" VALUES(142,'51921','Sociedad de Garantía Sintética 21','2026-04-30 12:02:29.000000','synthetic');
INSERT INTO "lender_name" VALUES(143,'51922','Sociedad de Garantía Sintética 22','2026-04-30 12:02:30.000000','synthetic');
INSERT INTO "lender_name" VALUES(144,'51923','Sociedad de Garantía Sintética 23','2026-04-30 12:02:31.000000','synthetic');
INSERT INTO "lender_name" VALUES(145,'51924','Sociedad de Garantía Sintética 24','2026-04-30 12:02:32.000000','synthetic');
INSERT INTO "lender_name" VALUES(146,'51925','Sociedad de Garantía Sintética 25','2026-04-30 12:02:33.000000','synthetic');
INSERT INTO "lender_name" VALUES(147,'51926','Sociedad de Garantía Sintética 26','2026-04-30 12:02:34.000000','synthetic');
INSERT INTO "lender_name" VALUES(148,'51927','Sociedad de Garantía Sintética 27','2026-04-30 12:02:35.000000','synthetic');
INSERT INTO "lender_name" VALUES(149,'51928','Sociedad de Garantía Sintética 28','2026-04-30 12:02:36.000000','synthetic');
INSERT INTO "lender_name" VALUES(150,'51929','Sociedad de Garantía Sintética 29','2026-04-30 12:02:37.000000','synthetic');
INSERT INTO "lender_name" VALUES(151,'51930','Sociedad de Garantía Sintética 30','2026-04-30 12:02:38.000000','synthetic');
INSERT INTO "lender_name" VALUES(152,'51931','Sociedad de Garantía Sintética 31','2026-04-30 12:02:39.000000','synthetic');
INSERT INTO "lender_name" VALUES(153,'51932','Sociedad de Garantía Sintética 32','2026-04-30 12:02:40.000000','synthetic');
INSERT INTO "lender_name" VALUES(154,'51933','Sociedad de Garantía Sintética 33','2026-04-30 12:02:41.000000','synthetic');
INSERT INTO "lender_name" VALUES(155,'51934','Sociedad de Garantía Sintética 34','2026-04-30 12:02:42.000000','synthetic');
INSERT INTO "lender_name" VALUES(156,'51935','Sociedad de Garantía Sintética 35','2026-04-30 12:02:43.000000','synthetic');
INSERT INTO "lender_name" VALUES(157,'51936','Sociedad de Garantía Sintética 36','2026-04-30 12:02:44.000000','synthetic');
INSERT INTO "lender_name" VALUES(158,'51937','Sociedad de Garantía Sintética 37','2026-04-30 12:02:45.000000','synthetic');
INSERT INTO "lender_name" VALUES(159,'51938','Sociedad de Garantía Sintética 38','2026-04-30 12:02:46.000000','synthetic');
INSERT INTO "lender_name" VALUES(160,'51939','Sociedad de Garantía Sintética 39','2026-04-30 12:02:47.000000','synthetic');
INSERT INTO "lender_name" VALUES(161,'51940','Sociedad de Garantía Sintética 40','2026-04-30 12:02:48.000000','synthetic');
INSERT INTO "lender_name" VALUES(162,'55701','Proveedor de Crédito Sintético 1','2026-04-30 12:02:49.000000','synthetic');
INSERT INTO "lender_name" VALUES(163,'55702','Proveedor de Crédito Sintético 2','2026-04-30 12:02:50.000000','synthetic');
INSERT INTO "lender_name" VALUES(164,'55703','Proveedor de Crédito Sintético 3','2026-04-30 12:02:51.000000','synthetic');
INSERT INTO "lender_name" VALUES(165,'55704','Proveedor de Crédito Sintético 4','2026-04-30 12:02:52.000000','synthetic');
INSERT INTO "lender_name" VALUES(166,'55705','Proveedor de Crédito Sintético 5','2026-04-30 12:02:53.000000','synthetic');
INSERT INTO "lender_name" VALUES(167,'55706','Proveedor de Crédito Sintético 6','2026-04-30 12:02:54.000000','synthetic');
INSERT INTO "lender_name" VALUES(168,'55707','Proveedor de Crédito Sintético 7','2026-04-30 12:02:55.000000','synthetic');
INSERT INTO "lender_name" VALUES(169,'55708','Proveedor de Crédito Sintético 8','2026-04-30 12:02:56.000000','synthetic');
INSERT INTO "lender_name" VALUES(170,'55709','Proveedor de Crédito Sintético 9','2026-04-30 12:02:57.000000','synthetic');
INSERT INTO "lender_name" VALUES(171,'55710','Proveedor de Crédito Sintético 10','2026-04-30 12:02:58.000000','synthetic');
INSERT INTO "lender_name" VALUES(172,'55711','Proveedor de Crédito Sintético 11','2026-04-30 12:02:59.000000','synthetic');
INSERT INTO "lender_name" VALUES(173,'55712','Proveedor de Crédito Sintético 12','2026-04-30 12:03:00.000000','synthetic');
INSERT INTO "lender_name" VALUES(174,'55713','Proveedor de Crédito Sintético 13','2026-04-30 12:03:01.000000','synthetic');
INSERT INTO "lender_name" VALUES(175,'55714','Proveedor de Crédito Sintético 14','2026-04-30 12:03:02.000000','synthetic');
INSERT INTO "lender_name" VALUES(176,'55715','Proveedor de Crédito Sintético 15','2026-04-30 12:03:03.000000','synthetic');
INSERT INTO "lender_name" VALUES(177,'55716','Proveedor de Crédito Sintético 16','2026-04-30 12:03:04.000000','synthetic');
INSERT INTO "lender_name" VALUES(178,'55717','Proveedor de Crédito Sintético 17','2026-04-30 12:03:05.000000','synthetic');
INSERT INTO "lender_name" VALUES(179,'55718','Proveedor de Crédito Sintético 18','2026-04-30 12:03:06.000000','synthetic');
INSERT INTO "lender_name" VALUES(180,'55719','Proveedor de Crédito Sintético 19','2026-04-30 12:03:07.000000','synthetic');
INSERT INTO "lender_name" VALUES(181,'55720','Proveedor de Crédito Sintético 20','2026-04-30 12:03:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(182,'55721','Proveedor de Crédito Sintético 21','2026-04-30 12:03:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(183,'55722','Proveedor de Crédito Sintético 22','2026-04-30 12:03:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(184,'55723','Proveedor de Crédito Sintético 23','2026-04-30 12:03:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(185,'55724','Proveedor de Crédito Sintético 24','2026-04-30 12:03:12.000000','synthetic');
INSERT INTO "lender_name" VALUES(186,'55725','Proveedor de Crédito Sintético 25','2026-04-30 12:03:13.000000','synthetic');
INSERT INTO "lender_name" VALUES(187,'55726','Proveedor de Crédito Sintético 26','2026-04-30 12:03:14.000000','synthetic');
INSERT INTO "lender_name" VALUES(188,'55727','Proveedor de Crédito Sintético 27','2026-04-30 12:03:15.000000','synthetic');
INSERT INTO "lender_name" VALUES(189,'55728','Proveedor de Crédito Sintético 28','2026-04-30 12:03:16.000000','synthetic');
INSERT INTO "lender_name" VALUES(190,'55729','Proveedor de Crédito Sintético 29','2026-04-30 12:03:17.000000','synthetic');
INSERT INTO "lender_name" VALUES(191,'55730','Proveedor de Crédito Sintético 30','2026-04-30 12:03:18.000000','synthetic');
INSERT INTO "lender_name" VALUES(192,'55731','Proveedor de Crédito Sintético 31','2026-04-30 12:03:19.000000','synthetic');
INSERT INTO "lender_name" VALUES(193,'55732','Proveedor de Crédito Sintético 32','2026-04-30 12:03:20.000000','synthetic');
INSERT INTO "lender_name" VALUES(194,'55733','Proveedor de Crédito Sintético 33','2026-04-30 12:03:21.000000','synthetic');
INSERT INTO "lender_name" VALUES(195,'55734','Proveedor de Crédito Sintético 34','2026-04-30 12:03:22.000000','synthetic');
INSERT INTO "lender_name" VALUES(196,'55735','Proveedor de Crédito Sintético 35','2026-04-30 12:03:23.000000','synthetic');
INSERT INTO "lender_name" VALUES(197,'55736','Proveedor de Crédito Sintético 36','2026-04-30 12:03:24.000000','synthetic');
INSERT INTO "lender_name" VALUES(198,'55737','Proveedor de Crédito Sintético 37','2026-04-30 12:03:25.000000','synthetic');
INSERT INTO "lender_name" VALUES(199,'55738','Proveedor de Crédito Sintético 38','2026-04-30 12:03:26.000000','synthetic');
INSERT INTO "lender_name" VALUES(200,'55739','Proveedor de Crédito Sintético 39','2026-04-30 12:03:27.000000','synthetic');
INSERT INTO "lender_name" VALUES(201,'55740','Proveedor de Crédito Sintético 40','2026-04-30 12:03:28.000000','synthetic');
INSERT INTO "lender_name" VALUES(202,'55741','Proveedor de Crédito Sintético 41','2026-04-30 12:03:29.000000','synthetic');
INSERT INTO "lender_name" VALUES(203,'55742','Proveedor de Crédito Sintético 42','2026-04-30 12:03:30.000000','synthetic');
INSERT INTO "lender_name" VALUES(204,'55743','Proveedor de Crédito Sintético 43','2026-04-30 12:03:31.000000','synthetic');
INSERT INTO "lender_name" VALUES(205,'55744','Proveedor de Crédito Sintético 44','2026-04-30 12:03:32.000000','synthetic');
INSERT INTO "lender_name" VALUES(206,'55745','Proveedor de Crédito Sintético 45','2026-04-30 12:03:33.000000','synthetic');
INSERT INTO "lender_name" VALUES(207,'55746','Proveedor de Crédito Sintético 46','2026-04-30 12:03:34.000000','synthetic');
INSERT INTO "lender_name" VALUES(208,'55747','Proveedor de Crédito Sintético 47','2026-04-30 12:03:35.000000','synthetic');
INSERT INTO "lender_name" VALUES(209,'55748','Proveedor de Crédito Sintético 48','2026-04-30 12:03:36.000000','synthetic');
INSERT INTO "lender_name" VALUES(210,'55749','Proveedor de Crédito Sintético 49','2026-04-30 12:03:37.000000','synthetic');
INSERT INTO "lender_name" VALUES(211,'55750','Proveedor de Crédito Sintético 50','2026-04-30 12:03:38.000000','synthetic');
INSERT INTO "lender_name" VALUES(212,'55751','Proveedor de Crédito Sintético 51','2026-04-30 12:03:39.000000','synthetic');
INSERT INTO "lender_name" VALUES(213,'55752','Proveedor de Crédito Sintético 52','2026-04-30 12:03:40.000000','synthetic');
INSERT INTO "lender_name" VALUES(214,'55753','Proveedor de Crédito Sintético 53','2026-04-30 12:03:41.000000','synthetic');
INSERT INTO "lender_name" VALUES(215,'55754','Proveedor de Crédito Sintético 54','2026-04-30 12:03:42.000000','synthetic');
INSERT INTO "lender_name" VALUES(216,'55755','Proveedor de Crédito Sintético 55','2026-04-30 12:03:43.000000','synthetic');
INSERT INTO "lender_name" VALUES(217,'55756','Proveedor de Crédito Sintético 56','2026-04-30 12:03:44.000000','synthetic');
INSERT INTO "lender_name" VALUES(218,'55757','Proveedor de Crédito Sintético 57','2026-04-30 12:03:45.000000','synthetic');
INSERT INTO "lender_name" VALUES(219,'55758','Proveedor de Crédito Sintético 58','2026-04-30 12:03:46.000000','synthetic');
INSERT INTO "lender_name" VALUES(220,'55759','Proveedor de Crédito Sintético 59','2026-04-30 12:03:47.000000','synthetic');
INSERT INTO "lender_name" VALUES(221,'55760','Proveedor de Crédito Sintético 60','2026-04-30 12:03:48.000000','synthetic');
INSERT INTO "lender_name" VALUES(222,'55761','Proveedor de Crédito Sintético 61','2026-04-30 12:03:49.000000','synthetic');
INSERT INTO "lender_name" VALUES(223,'55762','Proveedor de Crédito Sintético 62','2026-04-30 12:03:50.000000','synthetic');
INSERT INTO "lender_name" VALUES(224,'55763','Proveedor de Crédito Sintético 63','2026-04-30 12:03:51.000000','synthetic');
INSERT INTO "lender_name" VALUES(225,'55764','Proveedor de Crédito Sintético 64','2026-04-30 12:03:52.000000','synthetic');
INSERT INTO "lender_name" VALUES(226,'55765','Proveedor de Crédito Sintético 65','2026-04-30 12:03:53.000000','synthetic');
INSERT INTO "lender_name" VALUES(227,'55766','Proveedor de Crédito Sintético 66','2026-04-30 12:03:54.000000','synthetic');
INSERT INTO "lender_name" VALUES(228,'55767','Proveedor de Crédito Sintético 67','2026-04-30 12:03:55.000000','synthetic');
INSERT INTO "lender_name" VALUES(229,'55768','Proveedor de Crédito Sintético 68','2026-04-30 12:03:56.000000','synthetic');
INSERT INTO "lender_name" VALUES(230,'55769','Proveedor de Crédito Sintético 69','2026-04-30 12:03:57.000000','synthetic');
INSERT INTO "lender_name" VALUES(231,'55770','Proveedor de Crédito Sintético 70','2026-04-30 12:03:58.000000','synthetic');
INSERT INTO "lender_name" VALUES(232,'55771','Proveedor de Crédito Sintético 71','2026-04-30 12:03:59.000000','synthetic');
INSERT INTO "lender_name" VALUES(233,'55772','Proveedor de Crédito Sintético 72','2026-04-30 12:04:00.000000','synthetic');
INSERT INTO "lender_name" VALUES(234,'55773','Proveedor de Crédito Sintético 73','2026-04-30 12:04:01.000000','synthetic');
INSERT INTO "lender_name" VALUES(235,'55774','Proveedor de Crédito Sintético 74','2026-04-30 12:04:02.000000','synthetic');
INSERT INTO "lender_name" VALUES(236,'55775','Proveedor de Crédito Sintético 75','2026-04-30 12:04:03.000000','synthetic');
INSERT INTO "lender_name" VALUES(237,'55776','Proveedor de Crédito Sintético 76','2026-04-30 12:04:04.000000','synthetic');
INSERT INTO "lender_name" VALUES(238,'55777','Proveedor de Crédito Sintético 77','2026-04-30 12:04:05.000000','synthetic');
INSERT INTO "lender_name" VALUES(239,'55778','Proveedor de Crédito Sintético 78','2026-04-30 12:04:06.000000','synthetic');
INSERT INTO "lender_name" VALUES(240,'55779','Proveedor de Crédito Sintético 79','2026-04-30 12:04:07.000000','synthetic');
INSERT INTO "lender_name" VALUES(241,'55780','Proveedor de Crédito Sintético 80','2026-04-30 12:04:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(242,'55781','Proveedor de Crédito Sintético 81','2026-04-30 12:04:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(243,'55782','Proveedor de Crédito Sintético 82','2026-04-30 12:04:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(244,'55783','Proveedor de Crédito Sintético 83','2026-04-30 12:04:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(245,'55784','Proveedor de Crédito Sintético 84','2026-04-30 12:04:12.000000','synthetic');
INSERT INTO "lender_name" VALUES(246,'55785','Proveedor de Crédito Sintético 85','2026-04-30 12:04:13.000000','synthetic');
INSERT INTO "lender_name" VALUES(247,'55786','Proveedor de Crédito Sintético 86','2026-04-30 12:04:14.000000','synthetic');
INSERT INTO "lender_name" VALUES(248,'55787','Proveedor de Crédito Sintético 87','2026-04-30 12:04:15.000000','synthetic');
INSERT INTO "lender_name" VALUES(249,'55788','Proveedor de Crédito Sintético 88','2026-04-30 12:04:16.000000','synthetic');
INSERT INTO "lender_name" VALUES(250,'55789','Proveedor de Crédito Sintético 89','2026-04-30 12:04:17.000000','synthetic');
INSERT INTO "lender_name" VALUES(251,'55790','Proveedor de Crédito Sintético 90','2026-04-30 12:04:18.000000','synthetic');
INSERT INTO "lender_name" VALUES(252,'55791','Proveedor de Crédito Sintético 91','2026-04-30 12:04:19.000000','synthetic');
INSERT INTO "lender_name" VALUES(253,'55792','Proveedor de Crédito Sintético 92','2026-04-30 12:04:20.000000','synthetic');
INSERT INTO "lender_name" VALUES(254,'55793','Proveedor de Crédito Sintético 93','2026-04-30 12:04:21.000000','synthetic');
INSERT INTO "lender_name" VALUES(255,'55794','Proveedor de Crédito Sintético 94','2026-04-30 12:04:22.000000','synthetic');
INSERT INTO "lender_name" VALUES(256,'55795','Proveedor de Crédito Sintético 95','2026-04-30 12:04:23.000000','synthetic');
INSERT INTO "lender_name" VALUES(257,'55796','Proveedor de Crédito Sintético 96','2026-04-30 12:04:24.000000','synthetic');
INSERT INTO "lender_name" VALUES(258,'55797','Proveedor de Crédito Sintético 97','2026-04-30 12:04:25.000000','synthetic');
INSERT INTO "lender_name" VALUES(259,'55798','Proveedor de Crédito Sintético 98','2026-04-30 12:04:26.000000','synthetic');
INSERT INTO "lender_name" VALUES(260,'55799','Proveedor de Crédito Sintético 99','2026-04-30 12:04:27.000000','synthetic');
INSERT INTO "lender_name" VALUES(261,'55800','Proveedor de Crédito Sintético 100; en liquidación','2026-04-30 12:04:28.000000','synthetic');
INSERT INTO "lender_name" VALUES(262,'55801','Proveedor de Crédito Sintético 101','2026-04-30 12:04:29.000000','synthetic');
INSERT INTO "lender_name" VALUES(263,'55802','Proveedor de Crédito Sintético 102','2026-04-30 12:04:30.000000','synthetic');
INSERT INTO "lender_name" VALUES(264,'55803','Proveedor de Crédito Sintético 103','2026-04-30 12:04:31.000000','synthetic');
INSERT INTO "lender_name" VALUES(265,'55804','Proveedor de Crédito Sintético 104','2026-04-30 12:04:32.000000','synthetic');
INSERT INTO "lender_name" VALUES(266,'55805','Proveedor de Crédito Sintético 105','2026-04-30 12:04:33.000000','synthetic');
INSERT INTO "lender_name" VALUES(267,'55806','Proveedor de Crédito Sintético 106','2026-04-30 12:04:34.000000','synthetic');
INSERT INTO "lender_name" VALUES(268,'55807','Proveedor de Crédito Sintético 107','2026-04-30 12:04:35.000000','synthetic');
INSERT INTO "lender_name" VALUES(269,'55808','Proveedor de Crédito Sintético 108','2026-04-30 12:04:36.000000','synthetic');
INSERT INTO "lender_name" VALUES(270,'55809','Proveedor de Crédito Sintético 109','2026-04-30 12:04:37.000000','synthetic');
INSERT INTO "lender_name" VALUES(271,'55810','Proveedor de Crédito Sintético 110','2026-04-30 12:04:38.000000','synthetic');
INSERT INTO "lender_name" VALUES(272,'55811','Proveedor de Crédito Sintético 111','2026-04-30 12:04:39.000000','synthetic');
INSERT INTO "lender_name" VALUES(273,'55812','Proveedor de Crédito Sintético 112','2026-04-30 12:04:40.000000','synthetic');
INSERT INTO "lender_name" VALUES(274,'55813','Proveedor de Crédito Sintético 113','2026-04-30 12:04:41.000000','synthetic');
INSERT INTO "lender_name" VALUES(275,'55814','Proveedor de Crédito Sintético 114','2026-04-30 12:04:42.000000','synthetic');
INSERT INTO "lender_name" VALUES(276,'55815','Proveedor de Crédito Sintético 115','2026-04-30 12:04:43.000000','synthetic');
INSERT INTO "lender_name" VALUES(277,'55816','Proveedor de Crédito Sintético 116','2026-04-30 12:04:44.000000','synthetic');
INSERT INTO "lender_name" VALUES(278,'55817','Proveedor de Crédito Sintético 117','2026-04-30 12:04:45.000000','synthetic');
INSERT INTO "lender_name" VALUES(279,'55818','Proveedor de Crédito Sintético 118','2026-04-30 12:04:46.000000','synthetic');
INSERT INTO "lender_name" VALUES(280,'55819','Proveedor de Crédito Sintético 119','2026-04-30 12:04:47.000000','synthetic');
INSERT INTO "lender_name" VALUES(281,'55820','Proveedor de Crédito Sintético 120','2026-04-30 12:04:48.000000','synthetic');
INSERT INTO "lender_name" VALUES(282,'55821','Proveedor de Crédito Sintético 121','2026-04-30 12:04:49.000000','synthetic');
INSERT INTO "lender_name" VALUES(283,'55822','Proveedor de Crédito Sintético 122','2026-04-30 12:04:50.000000','synthetic');
INSERT INTO "lender_name" VALUES(284,'55823','Proveedor de Crédito Sintético 123','2026-04-30 12:04:51.000000','synthetic');
INSERT INTO "lender_name" VALUES(285,'55824','Proveedor de Crédito Sintético 124','2026-04-30 12:04:52.000000','synthetic');
INSERT INTO "lender_name" VALUES(286,'55825','Proveedor de Crédito Sintético 125','2026-04-30 12:04:53.000000','synthetic');
INSERT INTO "lender_name" VALUES(287,'55826','Proveedor de Crédito Sintético 126','2026-04-30 12:04:54.000000','synthetic');
INSERT INTO "lender_name" VALUES(288,'55827','Proveedor de Crédito Sintético 127','2026-04-30 12:04:55.000000','synthetic');
INSERT INTO "lender_name" VALUES(289,'55828','Proveedor de Crédito Sintético 128','2026-04-30 12:04:56.000000','synthetic');
INSERT INTO "lender_name" VALUES(290,'55829','Proveedor de Crédito Sintético 129','2026-04-30 12:04:57.000000','synthetic');
INSERT INTO "lender_name" VALUES(291,'55830','Proveedor de Crédito Sintético 130','2026-04-30 12:04:58.000000','synthetic');
INSERT INTO "lender_name" VALUES(292,'55831','Proveedor de Crédito Sintético 131','2026-04-30 12:04:59.000000','synthetic');
INSERT INTO "lender_name" VALUES(293,'55832','Proveedor de Crédito Sintético 132','2026-04-30 12:05:00.000000','synthetic');
INSERT INTO "lender_name" VALUES(294,'55833','Proveedor de Crédito Sintético 133','2026-04-30 12:05:01.000000','synthetic');
INSERT INTO "lender_name" VALUES(295,'55834','Proveedor de Crédito Sintético 134','2026-04-30 12:05:02.000000','synthetic');
INSERT INTO "lender_name" VALUES(296,'55835','Proveedor de Crédito Sintético 135','2026-04-30 12:05:03.000000','synthetic');
INSERT INTO "lender_name" VALUES(297,'55836','Proveedor de Crédito Sintético 136','2026-04-30 12:05:04.000000','synthetic');
INSERT INTO "lender_name" VALUES(298,'55837','Proveedor de Crédito Sintético 137','2026-04-30 12:05:05.000000','synthetic');
INSERT INTO "lender_name" VALUES(299,'55838','Proveedor de Crédito Sintético 138','2026-04-30 12:05:06.000000','synthetic');
INSERT INTO "lender_name" VALUES(300,'55839','Proveedor de Crédito Sintético 139','2026-04-30 12:05:07.000000','synthetic');
INSERT INTO "lender_name" VALUES(301,'55840','Proveedor de Crédito Sintético 140','2026-04-30 12:05:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(302,'55841','Proveedor de Crédito Sintético 141','2026-04-30 12:05:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(303,'55842','Proveedor de Crédito Sintético 142','2026-04-30 12:05:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(304,'55843','Proveedor de Crédito Sintético 143','2026-04-30 12:05:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(305,'55844','Proveedor de Crédito Sintético 144','2026-04-30 12:05:12.000000','synthetic');
INSERT INTO "lender_name" VALUES(306,'55845','Proveedor de Crédito Sintético 145','2026-04-30 12:05:13.000000','synthetic');
INSERT INTO "lender_name" VALUES(307,'55846','Proveedor de Crédito Sintético 146','2026-04-30 12:05:14.000000','synthetic');
INSERT INTO "lender_name" VALUES(308,'55847','Proveedor de Crédito Sintético 147','2026-04-30 12:05:15.000000','synthetic');
INSERT INTO "lender_name" VALUES(309,'55848','Proveedor de Crédito Sintético 148','2026-04-30 12:05:16.000000','synthetic');
INSERT INTO "lender_name" VALUES(310,'55849','Proveedor de Crédito Sintético 149','2026-04-30 12:05:17.000000','synthetic');
INSERT INTO "lender_name" VALUES(311,'55850','Proveedor de Crédito Sintético 150','2026-04-30 12:05:18.000000','synthetic');
INSERT INTO "lender_name" VALUES(312,'55851','Proveedor de Crédito Sintético 151','2026-04-30 12:05:19.000000','synthetic');
INSERT INTO "lender_name" VALUES(313,'55852','Proveedor de Crédito Sintético 152','2026-04-30 12:05:20.000000','synthetic');
INSERT INTO "lender_name" VALUES(314,'55853','Proveedor de Crédito Sintético 153','2026-04-30 12:05:21.000000','synthetic');
INSERT INTO "lender_name" VALUES(315,'55854','Proveedor de Crédito Sintético 154','2026-04-30 12:05:22.000000','synthetic');
INSERT INTO "lender_name" VALUES(316,'55855','Proveedor de Crédito Sintético 155','2026-04-30 12:05:23.000000','synthetic');
INSERT INTO "lender_name" VALUES(317,'55856','Proveedor de Crédito Sintético 156','2026-04-30 12:05:24.000000','synthetic');
INSERT INTO "lender_name" VALUES(318,'55857','Proveedor de Crédito Sintético 157','2026-04-30 12:05:25.000000','synthetic');
INSERT INTO "lender_name" VALUES(319,'55858','Proveedor de Crédito Sintético 158','2026-04-30 12:05:26.000000','synthetic');
INSERT INTO "lender_name" VALUES(320,'55859','Proveedor de Crédito Sintético 159','2026-04-30 12:05:27.000000','synthetic');
INSERT INTO "lender_name" VALUES(321,'55860','Proveedor de Crédito Sintético 160','2026-04-30 12:05:28.000000','synthetic');
INSERT INTO "lender_name" VALUES(322,'55861','Proveedor de Crédito Sintético 161','2026-04-30 12:05:29.000000','synthetic');
INSERT INTO "lender_name" VALUES(323,'55862','Proveedor de Crédito Sintético 162','2026-04-30 12:05:30.000000','synthetic');
INSERT INTO "lender_name" VALUES(324,'55863','Proveedor de Crédito Sintético 163','2026-04-30 12:05:31.000000','synthetic');
INSERT INTO "lender_name" VALUES(325,'55864','Proveedor de Crédito Sintético 164','2026-04-30 12:05:32.000000','synthetic');
INSERT INTO "lender_name" VALUES(326,'55865','Proveedor de Crédito Sintético 165','2026-04-30 12:05:33.000000','synthetic');
INSERT INTO "lender_name" VALUES(327,'55866','Proveedor de Crédito Sintético 166','2026-04-30 12:05:34.000000','synthetic');
INSERT INTO "lender_name" VALUES(328,'55867','Proveedor de Crédito Sintético 167','2026-04-30 12:05:35.000000','synthetic');
INSERT INTO "lender_name" VALUES(329,'55868','Proveedor de Crédito Sintético 168','2026-04-30 12:05:36.000000','synthetic');
INSERT INTO "lender_name" VALUES(330,'55869','Proveedor de Crédito Sintético 169','2026-04-30 12:05:37.000000','synthetic');
INSERT INTO "lender_name" VALUES(331,'55870','Proveedor de Crédito Sintético 170','2026-04-30 12:05:38.000000','synthetic');
INSERT INTO "lender_name" VALUES(332,'55871','Proveedor de Crédito Sintético 171','2026-04-30 12:05:39.000000','synthetic');
INSERT INTO "lender_name" VALUES(333,'55872','Proveedor de Crédito Sintético 172','2026-04-30 12:05:40.000000','synthetic');
INSERT INTO "lender_name" VALUES(334,'55873','Proveedor de Crédito Sintético 173','2026-04-30 12:05:41.000000','synthetic');
INSERT INTO "lender_name" VALUES(335,'55874','Proveedor de Crédito Sintético 174','2026-04-30 12:05:42.000000','synthetic');
INSERT INTO "lender_name" VALUES(336,'55875','Proveedor de Crédito Sintético 175','2026-04-30 12:05:43.000000','synthetic');
INSERT INTO "lender_name" VALUES(337,'55876','Proveedor de Crédito Sintético 176','2026-04-30 12:05:44.000000','synthetic');
INSERT INTO "lender_name" VALUES(338,'55877','Proveedor de Crédito Sintético 177','2026-04-30 12:05:45.000000','synthetic');
INSERT INTO "lender_name" VALUES(339,'55878','Proveedor de Crédito Sintético 178','2026-04-30 12:05:46.000000','synthetic');
INSERT INTO "lender_name" VALUES(340,'55879','Proveedor de Crédito Sintético 179','2026-04-30 12:05:47.000000','synthetic');
INSERT INTO "lender_name" VALUES(341,'55880','Proveedor de Crédito Sintético 180','2026-04-30 12:05:48.000000','synthetic');
INSERT INTO "lender_name" VALUES(342,'55881','Proveedor de Crédito Sintético 181','2026-04-30 12:05:49.000000','synthetic');
INSERT INTO "lender_name" VALUES(343,'55882','Proveedor de Crédito Sintético 182','2026-04-30 12:05:50.000000','synthetic');
INSERT INTO "lender_name" VALUES(344,'55883','Proveedor de Crédito Sintético 183','2026-04-30 12:05:51.000000','synthetic');
INSERT INTO "lender_name" VALUES(345,'55884','Proveedor de Crédito Sintético 184','2026-04-30 12:05:52.000000','synthetic');
INSERT INTO "lender_name" VALUES(346,'55885','Proveedor de Crédito Sintético 185','2026-04-30 12:05:53.000000','synthetic');
INSERT INTO "lender_name" VALUES(347,'55886','Proveedor de Crédito Sintético 186','2026-04-30 12:05:54.000000','synthetic');
INSERT INTO "lender_name" VALUES(348,'55887','Proveedor de Crédito Sintético 187','2026-04-30 12:05:55.000000','synthetic');
INSERT INTO "lender_name" VALUES(349,'55888','Proveedor de Crédito Sintético 188','2026-04-30 12:05:56.000000','synthetic');
INSERT INTO "lender_name" VALUES(350,'55889','Proveedor de Crédito Sintético 189','2026-04-30 12:05:57.000000','synthetic');
INSERT INTO "lender_name" VALUES(351,'55890','Proveedor de Crédito Sintético 190','2026-04-30 12:05:58.000000','synthetic');
INSERT INTO "lender_name" VALUES(352,'55891','Proveedor de Crédito Sintético 191','2026-04-30 12:05:59.000000','synthetic');
INSERT INTO "lender_name" VALUES(353,'55892','Proveedor de Crédito Sintético 192','2026-04-30 12:06:00.000000','synthetic');
INSERT INTO "lender_name" VALUES(354,'55893','Proveedor de Crédito Sintético 193','2026-04-30 12:06:01.000000','synthetic');
INSERT INTO "lender_name" VALUES(355,'55894','Proveedor de Crédito Sintético 194','2026-04-30 12:06:02.000000','synthetic');
INSERT INTO "lender_name" VALUES(356,'55895','Proveedor de Crédito Sintético 195','2026-04-30 12:06:03.000000','synthetic');
INSERT INTO "lender_name" VALUES(357,'55896','Proveedor de Crédito Sintético 196','2026-04-30 12:06:04.000000','synthetic');
INSERT INTO "lender_name" VALUES(358,'55897','Proveedor de Crédito Sintético 197','2026-04-30 12:06:05.000000','synthetic');
INSERT INTO "lender_name" VALUES(359,'55898','Proveedor de Crédito Sintético 198','2026-04-30 12:06:06.000000','synthetic');
INSERT INTO "lender_name" VALUES(360,'55899','Proveedor de Crédito Sintético 199','2026-04-30 12:06:07.000000','synthetic');
INSERT INTO "lender_name" VALUES(361,'55900','Proveedor de Crédito Sintético 200','2026-04-30 12:06:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(362,'65901','Caja de Crédito Sintética 1','2026-04-30 12:06:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(363,'65902','Caja de Crédito Sintética 2','2026-04-30 12:06:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(364,'65903','Caja de Crédito Sintética 3','2026-04-30 12:06:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(365,'65904','Caja de Crédito Sintética 4','2026-04-30 12:06:12.000000','synthetic');
INSERT INTO "lender_name" VALUES(366,'71901','Emisora de Tarjetas Sintética 1','2026-04-30 12:06:13.000000','synthetic');
INSERT INTO "lender_name" VALUES(367,'71902','Emisora de Tarjetas Sintética 2','2026-04-30 12:06:14.000000','synthetic');
INSERT INTO "lender_name" VALUES(368,'71903','Emisora de Tarjetas Sintética 3','2026-04-30 12:06:15.000000','synthetic');
INSERT INTO "lender_name" VALUES(369,'71904','Emisora de Tarjetas Sintética 4','2026-04-30 12:06:16.000000','synthetic');
INSERT INTO "lender_name" VALUES(370,'71905','Emisora de Tarjetas Sintética 5','2026-04-30 12:06:17.000000','synthetic');
INSERT INTO "lender_name" VALUES(371,'71906','Emisora de Tarjetas Sintética 6','2026-04-30 12:06:18.000000','synthetic');
INSERT INTO "lender_name" VALUES(372,'71907','Emisora de Tarjetas Sintética 7','2026-04-30 12:06:19.000000','synthetic');
INSERT INTO "lender_name" VALUES(373,'71908','Emisora de Tarjetas Sintética 8','2026-04-30 12:06:20.000000','synthetic');
INSERT INTO "lender_name" VALUES(374,'71909','Emisora de Tarjetas Sintética 9','2026-04-30 12:06:21.000000','synthetic');
INSERT INTO "lender_name" VALUES(375,'71910','Emisora de Tarjetas Sintética 10','2026-04-30 12:06:22.000000','synthetic');
INSERT INTO "lender_name" VALUES(376,'71911','Emisora de Tarjetas Sintética 11','2026-04-30 12:06:23.000000','synthetic');
INSERT INTO "lender_name" VALUES(377,'71912','Emisora de Tarjetas Sintética 12','2026-04-30 12:06:24.000000','synthetic');
INSERT INTO "lender_name" VALUES(378,'71913','Emisora de Tarjetas Sintética 13','2026-04-30 12:06:25.000000','synthetic');
INSERT INTO "lender_name" VALUES(379,'71914','Emisora de Tarjetas Sintética 14','2026-04-30 12:06:26.000000','synthetic');
INSERT INTO "lender_name" VALUES(380,'71915','Emisora de Tarjetas Sintética 15','2026-04-30 12:06:27.000000','synthetic');
INSERT INTO "lender_name" VALUES(381,'71916','Emisora de Tarjetas Sintética 16','2026-04-30 12:06:28.000000','synthetic');
INSERT INTO "lender_name" VALUES(382,'71917','Emisora de Tarjetas Sintética 17','2026-04-30 12:06:29.000000','synthetic');
INSERT INTO "lender_name" VALUES(383,'71918','Emisora de Tarjetas Sintética 18','2026-04-30 12:06:30.000000','synthetic');
INSERT INTO "lender_name" VALUES(384,'71919','Emisora de Tarjetas Sintética 19','2026-04-30 12:06:31.000000','synthetic');
INSERT INTO "lender_name" VALUES(385,'71920','Emisora de Tarjetas Sintética 20','2026-04-30 12:06:32.000000','synthetic');
INSERT INTO "lender_name" VALUES(386,'71921','Emisora de Tarjetas Sintética 21','2026-04-30 12:06:33.000000','synthetic');
INSERT INTO "lender_name" VALUES(387,'71922','Emisora de Tarjetas Sintética 22','2026-04-30 12:06:34.000000','synthetic');
INSERT INTO "lender_name" VALUES(388,'71923','Emisora de Tarjetas Sintética 23','2026-04-30 12:06:35.000000','synthetic');
INSERT INTO "lender_name" VALUES(389,'71924','Emisora de Tarjetas Sintética 24','2026-04-30 12:06:36.000000','synthetic');
INSERT INTO "lender_name" VALUES(390,'71925','Emisora de Tarjetas Sintética 25','2026-04-30 12:06:37.000000','synthetic');
INSERT INTO "lender_name" VALUES(391,'71926','Emisora de Tarjetas Sintética 26','2026-04-30 12:06:38.000000','synthetic');
INSERT INTO "lender_name" VALUES(392,'71927','Emisora de Tarjetas Sintética 27','2026-04-30 12:06:39.000000','synthetic');
INSERT INTO "lender_name" VALUES(393,'71928','Emisora de Tarjetas Sintética 28','2026-04-30 12:06:40.000000','synthetic');
INSERT INTO "lender_name" VALUES(394,'71929','Emisora de Tarjetas Sintética 29','2026-04-30 12:06:41.000000','synthetic');
INSERT INTO "lender_name" VALUES(395,'71930','Emisora de Tarjetas Sintética 30','2026-04-30 12:06:42.000000','synthetic');
INSERT INTO "lender_name" VALUES(396,'71931','Emisora de Tarjetas Sintética 31','2026-04-30 12:06:43.000000','synthetic');
INSERT INTO "lender_name" VALUES(397,'71932','Emisora de Tarjetas Sintética 32','2026-04-30 12:06:44.000000','synthetic');
INSERT INTO "lender_name" VALUES(398,'71933','Emisora de Tarjetas Sintética 33','2026-04-30 12:06:45.000000','synthetic');
INSERT INTO "lender_name" VALUES(399,'71934','Emisora de Tarjetas Sintética 34','2026-04-30 12:06:46.000000','synthetic');
INSERT INTO "lender_name" VALUES(400,'71935','Emisora de Tarjetas Sintética 35','2026-04-30 12:06:47.000000','synthetic');
INSERT INTO "lender_name" VALUES(401,'71936','Emisora de Tarjetas Sintética 36','2026-04-30 12:06:48.000000','synthetic');
INSERT INTO "lender_name" VALUES(402,'71937','Emisora de Tarjetas Sintética 37','2026-04-30 12:06:49.000000','synthetic');
INSERT INTO "lender_name" VALUES(403,'71938','Emisora de Tarjetas Sintética 38','2026-04-30 12:06:50.000000','synthetic');
INSERT INTO "lender_name" VALUES(404,'71939','Emisora de Tarjetas Sintética 39','2026-04-30 12:06:51.000000','synthetic');
INSERT INTO "lender_name" VALUES(405,'71940','Emisora de Tarjetas Sintética 40','2026-04-30 12:06:52.000000','synthetic');
INSERT INTO "lender_name" VALUES(406,'71941','Emisora de Tarjetas Sintética 41','2026-04-30 12:06:53.000000','synthetic');
INSERT INTO "lender_name" VALUES(407,'71942','Emisora de Tarjetas Sintética 42','2026-04-30 12:06:54.000000','synthetic');
INSERT INTO "lender_name" VALUES(408,'71943','Emisora de Tarjetas Sintética 43','2026-04-30 12:06:55.000000','synthetic');
INSERT INTO "lender_name" VALUES(409,'71944','Emisora de Tarjetas Sintética 44','2026-04-30 12:06:56.000000','synthetic');
INSERT INTO "lender_name" VALUES(410,'71945','Emisora de Tarjetas Sintética 45','2026-04-30 12:06:57.000000','synthetic');
INSERT INTO "lender_name" VALUES(411,'71946','Emisora de Tarjetas Sintética 46','2026-04-30 12:06:58.000000','synthetic');
INSERT INTO "lender_name" VALUES(412,'71947','Emisora de Tarjetas Sintética 47','2026-04-30 12:06:59.000000','synthetic');
INSERT INTO "lender_name" VALUES(413,'71948','Emisora de Tarjetas Sintética 48','2026-04-30 12:07:00.000000','synthetic');
INSERT INTO "lender_name" VALUES(414,'71949','Emisora de Tarjetas Sintética 49','2026-04-30 12:07:01.000000','synthetic');
INSERT INTO "lender_name" VALUES(415,'71950','Emisora de Tarjetas Sintética 50','2026-04-30 12:07:02.000000','synthetic');
INSERT INTO "lender_name" VALUES(416,'71951','Emisora de Tarjetas Sintética 51','2026-04-30 12:07:03.000000','synthetic');
INSERT INTO "lender_name" VALUES(417,'71952','Emisora de Tarjetas Sintética 52','2026-04-30 12:07:04.000000','synthetic');
INSERT INTO "lender_name" VALUES(418,'71953','Emisora de Tarjetas Sintética 53','2026-04-30 12:07:05.000000','synthetic');
INSERT INTO "lender_name" VALUES(419,'71954','Emisora de Tarjetas Sintética 54','2026-04-30 12:07:06.000000','synthetic');
INSERT INTO "lender_name" VALUES(420,'71955','Emisora de Tarjetas Sintética 55','2026-04-30 12:07:07.000000','synthetic');
INSERT INTO "lender_name" VALUES(421,'71956','Emisora de Tarjetas Sintética 56','2026-04-30 12:07:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(422,'71957','Emisora de Tarjetas Sintética 57','2026-04-30 12:07:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(423,'71958','Emisora de Tarjetas Sintética 58','2026-04-30 12:07:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(424,'71959','Emisora de Tarjetas Sintética 59','2026-04-30 12:07:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(425,'71960','Emisora de Tarjetas Sintética 60','2026-04-30 12:07:12.000000','synthetic');
INSERT INTO "lender_name" VALUES(426,'71961','Emisora de Tarjetas Sintética 61','2026-04-30 12:07:13.000000','synthetic');
INSERT INTO "lender_name" VALUES(427,'71962','Emisora de Tarjetas Sintética 62','2026-04-30 12:07:14.000000','synthetic');
INSERT INTO "lender_name" VALUES(428,'71963','Emisora de Tarjetas Sintética 63','2026-04-30 12:07:15.000000','synthetic');
INSERT INTO "lender_name" VALUES(429,'71964','Emisora de Tarjetas Sintética 64','2026-04-30 12:07:16.000000','synthetic');
INSERT INTO "lender_name" VALUES(430,'71965','Emisora de Tarjetas Sintética 65','2026-04-30 12:07:17.000000','synthetic');
INSERT INTO "lender_name" VALUES(431,'71966','Emisora de Tarjetas Sintética 66','2026-04-30 12:07:18.000000','synthetic');
INSERT INTO "lender_name" VALUES(432,'71967','Emisora de Tarjetas Sintética 67','2026-04-30 12:07:19.000000','synthetic');
INSERT INTO "lender_name" VALUES(433,'71968','Emisora de Tarjetas Sintética 68','2026-04-30 12:07:20.000000','synthetic');
INSERT INTO "lender_name" VALUES(434,'71969','Emisora de Tarjetas Sintética 69','2026-04-30 12:07:21.000000','synthetic');
INSERT INTO "lender_name" VALUES(435,'71970','Emisora de Tarjetas Sintética 70','2026-04-30 12:07:22.000000','synthetic');
INSERT INTO "lender_name" VALUES(436,'71971','Emisora de Tarjetas Sintética 71','2026-04-30 12:07:23.000000','synthetic');
INSERT INTO "lender_name" VALUES(437,'71972','Emisora de Tarjetas Sintética 72','2026-04-30 12:07:24.000000','synthetic');
INSERT INTO "lender_name" VALUES(438,'71973','Emisora de Tarjetas Sintética 73','2026-04-30 12:07:25.000000','synthetic');
INSERT INTO "lender_name" VALUES(439,'71974','Emisora de Tarjetas Sintética 74','2026-04-30 12:07:26.000000','synthetic');
INSERT INTO "lender_name" VALUES(440,'71975','Emisora de Tarjetas Sintética 75','2026-04-30 12:07:27.000000','synthetic');
INSERT INTO "lender_name" VALUES(441,'71976','Emisora de Tarjetas Sintética 76','2026-04-30 12:07:28.000000','synthetic');
INSERT INTO "lender_name" VALUES(442,'71977','Emisora de Tarjetas Sintética 77','2026-04-30 12:07:29.000000','synthetic');
INSERT INTO "lender_name" VALUES(443,'71978','Emisora de Tarjetas Sintética 78','2026-04-30 12:07:30.000000','synthetic');
INSERT INTO "lender_name" VALUES(444,'71979','Emisora de Tarjetas Sintética 79','2026-04-30 12:07:31.000000','synthetic');
INSERT INTO "lender_name" VALUES(445,'71980','Emisora de Tarjetas Sintética 80','2026-04-30 12:07:32.000000','synthetic');
INSERT INTO "lender_name" VALUES(446,'71981','Emisora de Tarjetas Sintética 81','2026-04-30 12:07:33.000000','synthetic');
INSERT INTO "lender_name" VALUES(447,'71982','Emisora de Tarjetas Sintética 82','2026-04-30 12:07:34.000000','synthetic');
INSERT INTO "lender_name" VALUES(448,'71983','Emisora de Tarjetas Sintética 83','2026-04-30 12:07:35.000000','synthetic');
INSERT INTO "lender_name" VALUES(449,'71984','Emisora de Tarjetas Sintética 84','2026-04-30 12:07:36.000000','synthetic');
INSERT INTO "lender_name" VALUES(450,'71985','Emisora de Tarjetas Sintética 85','2026-04-30 12:07:37.000000','synthetic');
INSERT INTO "lender_name" VALUES(451,'71986','Emisora de Tarjetas Sintética 86','2026-04-30 12:07:38.000000','synthetic');
INSERT INTO "lender_name" VALUES(452,'71987','Emisora de Tarjetas Sintética 87','2026-04-30 12:07:39.000000','synthetic');
INSERT INTO "lender_name" VALUES(453,'71988','Emisora de Tarjetas Sintética 88','2026-04-30 12:07:40.000000','synthetic');
INSERT INTO "lender_name" VALUES(454,'71989','Emisora de Tarjetas Sintética 89','2026-04-30 12:07:41.000000','synthetic');
INSERT INTO "lender_name" VALUES(455,'71990','Emisora de Tarjetas Sintética 90','2026-04-30 12:07:42.000000','synthetic');
INSERT INTO "lender_name" VALUES(456,'72901','Billetera Sintética 1','2026-04-30 12:07:43.000000','synthetic');
INSERT INTO "lender_name" VALUES(457,'72902','Billetera Sintética 2','2026-04-30 12:07:44.000000','synthetic');
INSERT INTO "lender_name" VALUES(458,'72903','Billetera Sintética 3','2026-04-30 12:07:45.000000','synthetic');
INSERT INTO "lender_name" VALUES(459,'72904','Billetera Sintética 4','2026-04-30 12:07:46.000000','synthetic');
INSERT INTO "lender_name" VALUES(460,'72905','Billetera Sintética 5','2026-04-30 12:07:47.000000','synthetic');
INSERT INTO "lender_name" VALUES(461,'72906','Billetera Sintética 6','2026-04-30 12:07:48.000000','synthetic');
INSERT INTO "lender_name" VALUES(462,'72907','Billetera Sintética 7','2026-04-30 12:07:49.000000','synthetic');
INSERT INTO "lender_name" VALUES(463,'72908','Billetera Sintética 8','2026-04-30 12:07:50.000000','synthetic');
INSERT INTO "lender_name" VALUES(464,'72909','Billetera Sintética 9','2026-04-30 12:07:51.000000','synthetic');
INSERT INTO "lender_name" VALUES(465,'72910','Billetera Sintética 10','2026-04-30 12:07:52.000000','synthetic');
INSERT INTO "lender_name" VALUES(466,'72911','Billetera Sintética 11','2026-04-30 12:07:53.000000','synthetic');
INSERT INTO "lender_name" VALUES(467,'72912','Billetera Sintética 12','2026-04-30 12:07:54.000000','synthetic');
INSERT INTO "lender_name" VALUES(468,'72913','Billetera Sintética 13','2026-04-30 12:07:55.000000','synthetic');
INSERT INTO "lender_name" VALUES(469,'72914','Billetera Sintética 14','2026-04-30 12:07:56.000000','synthetic');
INSERT INTO "lender_name" VALUES(470,'72915','Billetera Sintética 15','2026-04-30 12:07:57.000000','synthetic');
INSERT INTO "lender_name" VALUES(471,'72916','Billetera Sintética 16','2026-04-30 12:07:58.000000','synthetic');
INSERT INTO "lender_name" VALUES(472,'72917','Billetera Sintética 17','2026-04-30 12:07:59.000000','synthetic');
INSERT INTO "lender_name" VALUES(473,'72918','Billetera Sintética 18','2026-04-30 12:08:00.000000','synthetic');
INSERT INTO "lender_name" VALUES(474,'72919','Billetera Sintética 19','2026-04-30 12:08:01.000000','synthetic');
INSERT INTO "lender_name" VALUES(475,'72920','Billetera Sintética 20','2026-04-30 12:08:02.000000','synthetic');
INSERT INTO "lender_name" VALUES(476,'72921','Billetera Sintética 21','2026-04-30 12:08:03.000000','synthetic');
INSERT INTO "lender_name" VALUES(477,'72922','Billetera Sintética 22','2026-04-30 12:08:04.000000','synthetic');
INSERT INTO "lender_name" VALUES(478,'72923','Billetera Sintética 23','2026-04-30 12:08:05.000000','synthetic');
INSERT INTO "lender_name" VALUES(479,'72924','Billetera Sintética 24','2026-04-30 12:08:06.000000','synthetic');
INSERT INTO "lender_name" VALUES(480,'72925','Billetera Sintética 25','2026-04-30 12:08:07.000000','synthetic');
INSERT INTO "lender_name" VALUES(481,'72926','Billetera Sintética 26','2026-04-30 12:08:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(482,'72927','Billetera Sintética 27','2026-04-30 12:08:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(483,'72928','Billetera Sintética 28','2026-04-30 12:08:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(484,'72929','Billetera Sintética 29','2026-04-30 12:08:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(485,'72930','Billetera Sintética 30','2026-04-30 12:08:12.000000','synthetic');
INSERT INTO "lender_name" VALUES(486,'72931','Billetera Sintética 31','2026-04-30 12:08:13.000000','synthetic');
INSERT INTO "lender_name" VALUES(487,'72932','Billetera Sintética 32','2026-04-30 12:08:14.000000','synthetic');
INSERT INTO "lender_name" VALUES(488,'72933','Billetera Sintética 33','2026-04-30 12:08:15.000000','synthetic');
INSERT INTO "lender_name" VALUES(489,'72934','Billetera Sintética 34','2026-04-30 12:08:16.000000','synthetic');
INSERT INTO "lender_name" VALUES(490,'72935','Billetera Sintética 35','2026-04-30 12:08:17.000000','synthetic');
INSERT INTO "lender_name" VALUES(491,'72936','Billetera Sintética 36','2026-04-30 12:08:18.000000','synthetic');
INSERT INTO "lender_name" VALUES(492,'72937','Billetera Sintética 37','2026-04-30 12:08:19.000000','synthetic');
INSERT INTO "lender_name" VALUES(493,'72938','Billetera Sintética 38','2026-04-30 12:08:20.000000','synthetic');
INSERT INTO "lender_name" VALUES(494,'72939','Billetera Sintética 39','2026-04-30 12:08:21.000000','synthetic');
INSERT INTO "lender_name" VALUES(495,'72940','Billetera Sintética 40','2026-04-30 12:08:22.000000','synthetic');
INSERT INTO "lender_name" VALUES(496,'72941','Billetera Sintética 41','2026-04-30 12:08:23.000000','synthetic');
INSERT INTO "lender_name" VALUES(497,'72942','Billetera Sintética 42','2026-04-30 12:08:24.000000','synthetic');
INSERT INTO "lender_name" VALUES(498,'72943','Billetera Sintética 43','2026-04-30 12:08:25.000000','synthetic');
INSERT INTO "lender_name" VALUES(499,'72944','Billetera Sintética 44','2026-04-30 12:08:26.000000','synthetic');
INSERT INTO "lender_name" VALUES(500,'72945','Billetera Sintética 45','2026-04-30 12:08:27.000000','synthetic');
INSERT INTO "lender_name" VALUES(501,'72946','Billetera Sintética 46','2026-04-30 12:08:28.000000','synthetic');
INSERT INTO "lender_name" VALUES(502,'72947','Billetera Sintética 47','2026-04-30 12:08:29.000000','synthetic');
INSERT INTO "lender_name" VALUES(503,'72948','Billetera Sintética 48','2026-04-30 12:08:30.000000','synthetic');
INSERT INTO "lender_name" VALUES(504,'72949','Billetera Sintética 49','2026-04-30 12:08:31.000000','synthetic');
INSERT INTO "lender_name" VALUES(505,'72950','Billetera Sintética 50','2026-04-30 12:08:32.000000','synthetic');
INSERT INTO "lender_name" VALUES(506,'72951','Billetera Sintética 51','2026-04-30 12:08:33.000000','synthetic');
INSERT INTO "lender_name" VALUES(507,'72952','Billetera Sintética 52','2026-04-30 12:08:34.000000','synthetic');
INSERT INTO "lender_name" VALUES(508,'72953','Billetera Sintética 53','2026-04-30 12:08:35.000000','synthetic');
INSERT INTO "lender_name" VALUES(509,'72954','Billetera Sintética 54','2026-04-30 12:08:36.000000','synthetic');
INSERT INTO "lender_name" VALUES(510,'72955','Billetera Sintética 55','2026-04-30 12:08:37.000000','synthetic');
INSERT INTO "lender_name" VALUES(511,'72956','Billetera Sintética 56','2026-04-30 12:08:38.000000','synthetic');
INSERT INTO "lender_name" VALUES(512,'72957','Billetera Sintética 57','2026-04-30 12:08:39.000000','synthetic');
INSERT INTO "lender_name" VALUES(513,'72958','Billetera Sintética 58','2026-04-30 12:08:40.000000','synthetic');
INSERT INTO "lender_name" VALUES(514,'72959','Billetera Sintética 59','2026-04-30 12:08:41.000000','synthetic');
INSERT INTO "lender_name" VALUES(515,'72960','Billetera Sintética 60','2026-04-30 12:08:42.000000','synthetic');
INSERT INTO "lender_name" VALUES(516,'72961','Billetera Sintética 61','2026-04-30 12:08:43.000000','synthetic');
INSERT INTO "lender_name" VALUES(517,'72962','Billetera Sintética 62','2026-04-30 12:08:44.000000','synthetic');
INSERT INTO "lender_name" VALUES(518,'72963','Billetera Sintética 63','2026-04-30 12:08:45.000000','synthetic');
INSERT INTO "lender_name" VALUES(519,'72964','Billetera Sintética 64','2026-04-30 12:08:46.000000','synthetic');
INSERT INTO "lender_name" VALUES(520,'72965','Billetera Sintética 65','2026-04-30 12:08:47.000000','synthetic');
INSERT INTO "lender_name" VALUES(521,'72966','Billetera Sintética 66','2026-04-30 12:08:48.000000','synthetic');
INSERT INTO "lender_name" VALUES(522,'72967','Billetera Sintética 67','2026-04-30 12:08:49.000000','synthetic');
INSERT INTO "lender_name" VALUES(523,'72968','Billetera Sintética 68','2026-04-30 12:08:50.000000','synthetic');
INSERT INTO "lender_name" VALUES(524,'72969','Billetera Sintética 69','2026-04-30 12:08:51.000000','synthetic');
INSERT INTO "lender_name" VALUES(525,'72970','Billetera Sintética 70','2026-04-30 12:08:52.000000','synthetic');
INSERT INTO "lender_name" VALUES(526,'72971','Billetera Sintética 71','2026-04-30 12:08:53.000000','synthetic');
INSERT INTO "lender_name" VALUES(527,'72972','Billetera Sintética 72','2026-04-30 12:08:54.000000','synthetic');
INSERT INTO "lender_name" VALUES(528,'72973','Billetera Sintética 73','2026-04-30 12:08:55.000000','synthetic');
INSERT INTO "lender_name" VALUES(529,'72974','Billetera Sintética 74','2026-04-30 12:08:56.000000','synthetic');
INSERT INTO "lender_name" VALUES(530,'72975','Billetera Sintética 75','2026-04-30 12:08:57.000000','synthetic');
INSERT INTO "lender_name" VALUES(531,'72976','Billetera Sintética 76','2026-04-30 12:08:58.000000','synthetic');
INSERT INTO "lender_name" VALUES(532,'72977','Billetera Sintética 77','2026-04-30 12:08:59.000000','synthetic');
INSERT INTO "lender_name" VALUES(533,'72978','Billetera Sintética 78','2026-04-30 12:09:00.000000','synthetic');
INSERT INTO "lender_name" VALUES(534,'72979','Billetera Sintética 79','2026-04-30 12:09:01.000000','synthetic');
INSERT INTO "lender_name" VALUES(535,'72980','Billetera Sintética 80','2026-04-30 12:09:02.000000','synthetic');
INSERT INTO "lender_name" VALUES(536,'72981','Billetera Sintética 81','2026-04-30 12:09:03.000000','synthetic');
INSERT INTO "lender_name" VALUES(537,'72982','Billetera Sintética 82','2026-04-30 12:09:04.000000','synthetic');
INSERT INTO "lender_name" VALUES(538,'72983','Billetera Sintética 83','2026-04-30 12:09:05.000000','synthetic');
INSERT INTO "lender_name" VALUES(539,'72984','Billetera Sintética 84','2026-04-30 12:09:06.000000','synthetic');
INSERT INTO "lender_name" VALUES(540,'72985','Billetera Sintética 85','2026-04-30 12:09:07.000000','synthetic');
INSERT INTO "lender_name" VALUES(541,'72986','Billetera Sintética 86','2026-04-30 12:09:08.000000','synthetic');
INSERT INTO "lender_name" VALUES(542,'72987','Billetera Sintética 87','2026-04-30 12:09:09.000000','synthetic');
INSERT INTO "lender_name" VALUES(543,'72988','Billetera Sintética 88','2026-04-30 12:09:10.000000','synthetic');
INSERT INTO "lender_name" VALUES(544,'72989','Billetera Sintética 89','2026-04-30 12:09:11.000000','synthetic');
INSERT INTO "lender_name" VALUES(545,'72990','Billetera Sintética 90','2026-04-30 12:09:12.000000','synthetic');
CREATE TABLE lender_position (
	delivery_id INTEGER NOT NULL, 
	debtor_key BIGINT NOT NULL, 
	lender TEXT NOT NULL, 
	lender_type TEXT, 
	level SMALLINT NOT NULL, 
	amount BIGINT NOT NULL, 
	recategorised BOOLEAN NOT NULL, 
	CONSTRAINT pk_lender_position PRIMARY KEY (delivery_id, debtor_key, lender)
)
 WITHOUT ROWID

;
INSERT INTO "lender_position" VALUES(1,20812461266,'00930',NULL,1,937710000,0);
INSERT INTO "lender_position" VALUES(1,20812461266,'00999',NULL,1,91700000,0);
INSERT INTO "lender_position" VALUES(1,20827051056,'00999',NULL,1,220010000,0);
INSERT INTO "lender_position" VALUES(1,20868691892,'00999',NULL,1,56730000,0);
INSERT INTO "lender_position" VALUES(1,20868691892,'55725',NULL,1,310990000,0);
INSERT INTO "lender_position" VALUES(1,20883281684,'00915',NULL,1,63490000,0);
INSERT INTO "lender_position" VALUES(1,20883281684,'00916',NULL,1,190200000,0);
INSERT INTO "lender_position" VALUES(1,20883281684,'00999',NULL,1,35620000,0);
INSERT INTO "lender_position" VALUES(1,20883281684,'71902',NULL,1,367680000,0);
INSERT INTO "lender_position" VALUES(1,23870820429,'00999',NULL,1,242970000,0);
INSERT INTO "lender_position" VALUES(1,23870820429,'71987',NULL,1,43150000,0);
INSERT INTO "lender_position" VALUES(1,24806888482,'00944',NULL,1,638030000,0);
INSERT INTO "lender_position" VALUES(1,24806888482,'00999',NULL,1,211110000,0);
INSERT INTO "lender_position" VALUES(1,24823606806,'00901',NULL,1,43390000,0);
INSERT INTO "lender_position" VALUES(1,24823606806,'00903',NULL,1,137590000,0);
INSERT INTO "lender_position" VALUES(1,24823606806,'00999',NULL,1,286090000,0);
INSERT INTO "lender_position" VALUES(1,24823606806,'55704',NULL,1,68060000,0);
INSERT INTO "lender_position" VALUES(1,24850657854,'00901',NULL,1,143770000,0);
INSERT INTO "lender_position" VALUES(1,24850657854,'00905',NULL,1,24420000,0);
INSERT INTO "lender_position" VALUES(1,24850657854,'00907',NULL,1,35820000,0);
INSERT INTO "lender_position" VALUES(1,24850657854,'00999',NULL,1,328640000,0);
INSERT INTO "lender_position" VALUES(1,24850657854,'10903',NULL,1,31800000,0);
INSERT INTO "lender_position" VALUES(1,24850657854,'71901',NULL,1,498360000,0);
INSERT INTO "lender_position" VALUES(1,24850657854,'72904',NULL,1,22760000,0);
INSERT INTO "lender_position" VALUES(1,24865247644,'00918',NULL,1,111610000,0);
INSERT INTO "lender_position" VALUES(1,24865247644,'00999',NULL,1,60030000,0);
INSERT INTO "lender_position" VALUES(1,24865247644,'55758',NULL,1,71230000,0);
INSERT INTO "lender_position" VALUES(1,24865247644,'71909',NULL,1,58990000,0);
INSERT INTO "lender_position" VALUES(1,24865247644,'71921',NULL,1,11790000,0);
INSERT INTO "lender_position" VALUES(1,24892298692,'00901',NULL,1,45720000,0);
INSERT INTO "lender_position" VALUES(1,24892298692,'00933',NULL,1,93490000,0);
INSERT INTO "lender_position" VALUES(1,24892298692,'00999',NULL,1,37490000,0);
INSERT INTO "lender_position" VALUES(1,24894427228,'00923',NULL,1,13960000,0);
INSERT INTO "lender_position" VALUES(1,24894427228,'00999',NULL,1,309210000,0);
INSERT INTO "lender_position" VALUES(1,24894427228,'55707',NULL,1,77120000,0);
INSERT INTO "lender_position" VALUES(1,27803444248,'00945',NULL,1,13350000,0);
INSERT INTO "lender_position" VALUES(1,27803444248,'00999',NULL,1,97580000,0);
INSERT INTO "lender_position" VALUES(1,27803444248,'55723',NULL,1,367260000,0);
INSERT INTO "lender_position" VALUES(1,27803444248,'55861',NULL,1,73110000,0);
INSERT INTO "lender_position" VALUES(1,27803444248,'72901',NULL,1,1149330000,0);
INSERT INTO "lender_position" VALUES(1,27830495296,'00902',NULL,1,35970000,0);
INSERT INTO "lender_position" VALUES(1,27830495296,'00999',NULL,1,65110000,0);
INSERT INTO "lender_position" VALUES(1,27830495296,'55754',NULL,1,86830000,0);
INSERT INTO "lender_position" VALUES(1,27830495296,'72985',NULL,1,297550000,0);
INSERT INTO "lender_position" VALUES(1,27832623828,'00999',NULL,1,223000000,0);
INSERT INTO "lender_position" VALUES(1,27832623828,'10904',NULL,1,23090000,0);
INSERT INTO "lender_position" VALUES(1,27845085086,'00999',NULL,1,129190000,0);
INSERT INTO "lender_position" VALUES(1,27845085086,'55719',NULL,1,225330000,0);
INSERT INTO "lender_position" VALUES(1,27861803401,'00902',NULL,1,741460000,0);
INSERT INTO "lender_position" VALUES(1,27861803401,'00999',NULL,1,137420000,0);
INSERT INTO "lender_position" VALUES(1,27861803401,'71907',NULL,1,194610000,0);
INSERT INTO "lender_position" VALUES(1,27861803401,'72907',NULL,1,72560000,0);
INSERT INTO "lender_position" VALUES(1,27874264666,'00999',NULL,1,8240000,0);
INSERT INTO "lender_position" VALUES(1,27874264666,'55742',NULL,1,17800000,0);
INSERT INTO "lender_position" VALUES(1,27874264666,'72909',NULL,1,410740000,0);
INSERT INTO "lender_position" VALUES(1,27888854458,'00999',NULL,1,53180000,0);
INSERT INTO "lender_position" VALUES(1,27888854458,'72909',NULL,1,295770000,0);
INSERT INTO "lender_position" VALUES(1,30885410215,'00999',NULL,1,4592270000,0);
INSERT INTO "lender_position" VALUES(1,30885410215,'72980',NULL,1,4675780000,0);
INSERT INTO "lender_position" VALUES(2,20812461266,'00930',NULL,1,910920000,0);
INSERT INTO "lender_position" VALUES(2,20812461266,'00999',NULL,1,81590000,0);
INSERT INTO "lender_position" VALUES(2,20827051056,'00999',NULL,1,269240000,0);
INSERT INTO "lender_position" VALUES(2,20868691892,'00999',NULL,1,49760000,0);
INSERT INTO "lender_position" VALUES(2,20868691892,'55725',NULL,1,302790000,0);
INSERT INTO "lender_position" VALUES(2,20883281684,'00915',NULL,1,62170000,0);
INSERT INTO "lender_position" VALUES(2,20883281684,'00916',NULL,1,186540000,0);
INSERT INTO "lender_position" VALUES(2,20883281684,'00999',NULL,1,29170000,0);
INSERT INTO "lender_position" VALUES(2,20883281684,'71902',NULL,1,361640000,0);
INSERT INTO "lender_position" VALUES(2,23870820429,'00999',NULL,1,241830000,0);
INSERT INTO "lender_position" VALUES(2,23870820429,'71987',NULL,1,42440000,0);
INSERT INTO "lender_position" VALUES(2,24806888482,'00944',NULL,1,627550000,0);
INSERT INTO "lender_position" VALUES(2,24806888482,'00999',NULL,1,202490000,0);
INSERT INTO "lender_position" VALUES(2,24823606806,'00901',NULL,1,42150000,0);
INSERT INTO "lender_position" VALUES(2,24823606806,'00903',NULL,1,133330000,0);
INSERT INTO "lender_position" VALUES(2,24823606806,'00999',NULL,1,280660000,0);
INSERT INTO "lender_position" VALUES(2,24823606806,'55704',NULL,1,66270000,0);
INSERT INTO "lender_position" VALUES(2,24850657854,'00905',NULL,1,23950000,0);
INSERT INTO "lender_position" VALUES(2,24850657854,'00907',NULL,1,35020000,0);
INSERT INTO "lender_position" VALUES(2,24850657854,'00999',NULL,1,225290000,0);
INSERT INTO "lender_position" VALUES(2,24850657854,'10903',NULL,1,31090000,0);
INSERT INTO "lender_position" VALUES(2,24850657854,'71901',NULL,1,490800000,0);
INSERT INTO "lender_position" VALUES(2,24850657854,'72904',NULL,1,22250000,0);
INSERT INTO "lender_position" VALUES(2,24865247644,'00918',NULL,1,108150000,0);
INSERT INTO "lender_position" VALUES(2,24865247644,'00999',NULL,1,26600000,0);
INSERT INTO "lender_position" VALUES(2,24865247644,'55758',NULL,1,69030000,0);
INSERT INTO "lender_position" VALUES(2,24865247644,'71909',NULL,1,57550000,0);
INSERT INTO "lender_position" VALUES(2,24865247644,'71921',NULL,1,11630000,0);
INSERT INTO "lender_position" VALUES(2,24879837436,'00999',NULL,1,255430000,0);
INSERT INTO "lender_position" VALUES(2,24892298692,'00901',NULL,1,44690000,0);
INSERT INTO "lender_position" VALUES(2,24892298692,'00933',NULL,1,91690000,0);
INSERT INTO "lender_position" VALUES(2,24892298692,'00999',NULL,1,18230000,0);
INSERT INTO "lender_position" VALUES(2,24894427228,'00923',NULL,1,13730000,0);
INSERT INTO "lender_position" VALUES(2,24894427228,'00999',NULL,1,340250000,0);
INSERT INTO "lender_position" VALUES(2,24894427228,'55707',NULL,1,76040000,0);
INSERT INTO "lender_position" VALUES(2,27803444248,'00945',NULL,1,13050000,0);
INSERT INTO "lender_position" VALUES(2,27803444248,'00999',NULL,1,88170000,0);
INSERT INTO "lender_position" VALUES(2,27803444248,'55723',NULL,1,359620000,0);
INSERT INTO "lender_position" VALUES(2,27803444248,'55861',NULL,1,71330000,0);
INSERT INTO "lender_position" VALUES(2,27803444248,'72901',NULL,1,1131890000,0);
INSERT INTO "lender_position" VALUES(2,27830495296,'00902',NULL,1,35330000,0);
INSERT INTO "lender_position" VALUES(2,27830495296,'00999',NULL,1,68290000,0);
INSERT INTO "lender_position" VALUES(2,27830495296,'55754',NULL,1,85290000,0);
INSERT INTO "lender_position" VALUES(2,27830495296,'72985',NULL,1,290850000,0);
INSERT INTO "lender_position" VALUES(2,27832623828,'00999',NULL,1,188700000,0);
INSERT INTO "lender_position" VALUES(2,27832623828,'10904',NULL,1,22570000,0);
INSERT INTO "lender_position" VALUES(2,27845085086,'00999',NULL,1,121880000,0);
INSERT INTO "lender_position" VALUES(2,27845085086,'55719',NULL,1,220260000,0);
INSERT INTO "lender_position" VALUES(2,27861803401,'00902',NULL,1,723410000,0);
INSERT INTO "lender_position" VALUES(2,27861803401,'00999',NULL,1,125940000,0);
INSERT INTO "lender_position" VALUES(2,27861803401,'71907',NULL,1,190570000,0);
INSERT INTO "lender_position" VALUES(2,27861803401,'72907',NULL,1,71460000,0);
INSERT INTO "lender_position" VALUES(2,27874264666,'00999',NULL,1,8890000,0);
INSERT INTO "lender_position" VALUES(2,27874264666,'55742',NULL,1,17330000,0);
INSERT INTO "lender_position" VALUES(2,27874264666,'72909',NULL,1,399910000,0);
INSERT INTO "lender_position" VALUES(2,27888854458,'00999',NULL,1,59260000,0);
INSERT INTO "lender_position" VALUES(2,27888854458,'72909',NULL,1,287320000,0);
INSERT INTO "lender_position" VALUES(2,30885410215,'00999',NULL,1,4421370000,0);
INSERT INTO "lender_position" VALUES(2,30885410215,'72980',NULL,1,4552510000,0);
INSERT INTO "lender_position" VALUES(3,20812461266,'00930',NULL,1,882680000,0);
INSERT INTO "lender_position" VALUES(3,20812461266,'00999',NULL,1,67770000,0);
INSERT INTO "lender_position" VALUES(3,20827051056,'00999',NULL,1,275600000,0);
INSERT INTO "lender_position" VALUES(3,20868691892,'00999',NULL,1,42450000,0);
INSERT INTO "lender_position" VALUES(3,20868691892,'55725',NULL,1,294140000,0);
INSERT INTO "lender_position" VALUES(3,20883281684,'00915',NULL,1,60770000,0);
INSERT INTO "lender_position" VALUES(3,20883281684,'00916',NULL,1,182660000,0);
INSERT INTO "lender_position" VALUES(3,20883281684,'00999',NULL,1,22400000,0);
INSERT INTO "lender_position" VALUES(3,20883281684,'71902',NULL,1,355210000,0);
INSERT INTO "lender_position" VALUES(3,23870820429,'00999',NULL,1,256510000,0);
INSERT INTO "lender_position" VALUES(3,23870820429,'71987',NULL,1,41690000,0);
INSERT INTO "lender_position" VALUES(3,24806888482,'00944',NULL,1,616400000,0);
INSERT INTO "lender_position" VALUES(3,24806888482,'00999',NULL,1,193580000,0);
INSERT INTO "lender_position" VALUES(3,24823606806,'00901',NULL,1,40840000,0);
INSERT INTO "lender_position" VALUES(3,24823606806,'00903',NULL,1,214730000,0);
INSERT INTO "lender_position" VALUES(3,24823606806,'00999',NULL,1,275030000,0);
INSERT INTO "lender_position" VALUES(3,24823606806,'55704',NULL,1,64380000,0);
INSERT INTO "lender_position" VALUES(3,24850657854,'00905',NULL,1,23450000,0);
INSERT INTO "lender_position" VALUES(3,24850657854,'00907',NULL,1,34160000,0);
INSERT INTO "lender_position" VALUES(3,24850657854,'00999',NULL,1,218320000,0);
INSERT INTO "lender_position" VALUES(3,24850657854,'10903',NULL,1,30330000,0);
INSERT INTO "lender_position" VALUES(3,24850657854,'71901',NULL,1,482730000,0);
INSERT INTO "lender_position" VALUES(3,24850657854,'72904',NULL,1,21700000,0);
INSERT INTO "lender_position" VALUES(3,24865247644,'00999',NULL,1,8260000,0);
INSERT INTO "lender_position" VALUES(3,24865247644,'71909',NULL,1,56040000,0);
INSERT INTO "lender_position" VALUES(3,24865247644,'71921',NULL,1,11450000,0);
INSERT INTO "lender_position" VALUES(3,24879837436,'00999',NULL,1,249690000,0);
INSERT INTO "lender_position" VALUES(3,24892298692,'00901',NULL,1,43600000,0);
INSERT INTO "lender_position" VALUES(3,24892298692,'00933',NULL,1,89780000,0);
INSERT INTO "lender_position" VALUES(3,24892298692,'00999',NULL,1,5230000,0);
INSERT INTO "lender_position" VALUES(3,24894427228,'00923',NULL,1,13480000,0);
INSERT INTO "lender_position" VALUES(3,24894427228,'00999',NULL,1,414330000,0);
INSERT INTO "lender_position" VALUES(3,24894427228,'55707',NULL,1,74880000,0);
INSERT INTO "lender_position" VALUES(3,27803444248,'00945',NULL,1,12730000,0);
INSERT INTO "lender_position" VALUES(3,27803444248,'00999',NULL,1,78430000,0);
INSERT INTO "lender_position" VALUES(3,27803444248,'55723',NULL,1,351530000,0);
INSERT INTO "lender_position" VALUES(3,27803444248,'55861',NULL,1,69450000,0);
INSERT INTO "lender_position" VALUES(3,27803444248,'72901',NULL,1,1113290000,0);
INSERT INTO "lender_position" VALUES(3,27830495296,'00902',NULL,1,34650000,0);
INSERT INTO "lender_position" VALUES(3,27830495296,'00999',NULL,2,71470000,0);
INSERT INTO "lender_position" VALUES(3,27830495296,'55754',NULL,1,83650000,0);
INSERT INTO "lender_position" VALUES(3,27830495296,'72985',NULL,1,283770000,0);
INSERT INTO "lender_position" VALUES(3,27832623828,'00999',NULL,1,170150000,0);
INSERT INTO "lender_position" VALUES(3,27832623828,'10904',NULL,1,22020000,0);
INSERT INTO "lender_position" VALUES(3,27845085086,'00999',NULL,1,114320000,0);
INSERT INTO "lender_position" VALUES(3,27845085086,'55719',NULL,1,214900000,0);
INSERT INTO "lender_position" VALUES(3,27861803401,'00902',NULL,1,704340000,0);
INSERT INTO "lender_position" VALUES(3,27861803401,'00999',NULL,1,113930000,0);
INSERT INTO "lender_position" VALUES(3,27861803401,'71907',NULL,1,186280000,0);
INSERT INTO "lender_position" VALUES(3,27861803401,'72907',NULL,1,70290000,0);
INSERT INTO "lender_position" VALUES(3,27874264666,'00999',NULL,1,29970000,0);
INSERT INTO "lender_position" VALUES(3,27874264666,'55742',NULL,1,16830000,0);
INSERT INTO "lender_position" VALUES(3,27874264666,'72909',NULL,1,388490000,0);
INSERT INTO "lender_position" VALUES(3,27888854458,'00999',NULL,1,489150000,0);
INSERT INTO "lender_position" VALUES(3,27888854458,'72909',NULL,1,278420000,0);
INSERT INTO "lender_position" VALUES(3,30885410215,'00999',NULL,1,4245340000,0);
INSERT INTO "lender_position" VALUES(3,30885410215,'72980',NULL,1,4422440000,0);
CREATE TABLE loan (
	book_id INTEGER NOT NULL, 
	debtor_key BIGINT NOT NULL, 
	loan_id TEXT NOT NULL, 
	debtor_id TEXT NOT NULL, 
	debtor_name TEXT NOT NULL, 
	product TEXT NOT NULL, 
	branch TEXT NOT NULL, 
	portfolio TEXT NOT NULL, 
	currency TEXT NOT NULL, 
	principal BIGINT NOT NULL, 
	accrued_interest BIGINT NOT NULL, 
	nonperforming_interest BIGINT NOT NULL, 
	collateral_a BIGINT NOT NULL, 
	collateral_b BIGINT NOT NULL, 
	days_past_due INTEGER NOT NULL, 
	legal_status TEXT NOT NULL, 
	refinancing TEXT NOT NULL, 
	exemption TEXT NOT NULL, 
	hedged BOOLEAN NOT NULL, 
	assessed_category TEXT, 
	refinanced_from TEXT, 
	instalments_paid INTEGER, 
	capital_repaid_share INTEGER, 
	principal_in_currency BIGINT, 
	ifrs9_allowance BIGINT, 
	originated_on DATE, 
	impaired_since DATE, 
	fully_provisioned_since DATE, 
	last_reviewed_on DATE, nonperforming_adjustment BIGINT, refinancings_12m INTEGER, matures_on DATE, interest_rate INTEGER, repayment TEXT, undrawn BIGINT, collateral_type TEXT, collateral_value BIGINT, 
	CONSTRAINT pk_loan PRIMARY KEY (book_id, debtor_key, loan_id)
)
 WITHOUT ROWID

;
INSERT INTO "loan" VALUES(1,20812461266,'000000000058','20812461266','Deudor sintético 000018','Préstamo con descuento de haberes','Sur','consumer','ARS',59045278,1033292,1033292,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,720943,'2025-07-12',NULL,NULL,NULL,NULL,NULL,'2028-07-12',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,20812461266,'000000000059','20812461266','Deudor sintético 000018','Tarjeta de crédito','Sur','consumer','ARS',7465385,223962,223962,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,92272,'2025-09-06',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',22907661,NULL,NULL);
INSERT INTO "loan" VALUES(1,20827051056,'000000000036','20827051056','Deudor sintético 000015','Tarjeta de crédito','Sierra','consumer','ARS',83311534,2499346,2499346,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1029731,'2024-07-03',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',1969050,NULL,NULL);
INSERT INTO "loan" VALUES(1,20827051056,'000000000048','20827051056','Deudor sintético 000015','Tarjeta de crédito','Sierra','consumer','ARS',47490345,1424710,1424710,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,586981,'2025-02-21',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',1299663,NULL,NULL);
INSERT INTO "loan" VALUES(1,20827051056,'000000000052','20827051056','Deudor sintético 000015','Préstamo con descuento de haberes','Sierra','consumer','ARS',127818283,2236820,2236820,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1560661,'2025-04-08',NULL,NULL,NULL,NULL,NULL,'2028-04-08',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,20827051056,'000000000060','20827051056','Deudor sintético 000015','Adelanto de haberes','Sierra','consumer','ARS',10553495,263837,263837,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,129808,'2025-10-19',NULL,NULL,NULL,NULL,NULL,'2026-04-19',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,20868691892,'000000000033','20868691892','Deudor sintético 000027','Préstamo personal','Norte','consumer','ARS',41410187,1035255,1035255,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,509345,'2024-06-03',NULL,NULL,NULL,NULL,NULL,'2026-06-03',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,20883281684,'000000000028','20883281684','Deudor sintético 000024','Préstamo personal','Casa central','consumer','ARS',21857203,546430,546430,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,268844,'2024-04-21',NULL,NULL,NULL,NULL,NULL,'2026-04-21',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,23870820429,'000000000026','23870820429','Deudor sintético 000006','Préstamo con descuento de haberes','Casa central','consumer','ARS',112073193,1961281,1961281,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1368414,'2024-02-04',NULL,NULL,NULL,NULL,NULL,'2027-02-04',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,23870820429,'000000000040','23870820429','Deudor sintético 000006','Tarjeta de crédito','Casa central','consumer','ARS',73386078,2201582,2201582,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,907052,'2024-09-07',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',43204612,NULL,NULL);
INSERT INTO "loan" VALUES(1,23870820429,'000000000045','23870820429','Deudor sintético 000006','Tarjeta de crédito','Casa central','consumer','ARS',59463574,1783907,1783907,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,734970,'2024-12-10',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',26199057,NULL,NULL);
INSERT INTO "loan" VALUES(1,23870820429,'000000000051','23870820429','Deudor sintético 000006','Tarjeta de crédito','Casa central','consumer','ARS',5476592,164298,164298,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,67691,'2025-04-01',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',40558374,NULL,NULL);
INSERT INTO "loan" VALUES(1,24806888482,'000000000031','24806888482','Deudor sintético 000026','Préstamo con descuento de haberes','Sur','consumer','ARS',190246735,3329318,3329318,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2322913,'2024-05-12',NULL,NULL,NULL,NULL,NULL,'2027-05-12',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,24823606806,'000000000053','24823606806','Deudor sintético 000002','Préstamo con descuento de haberes','Sur','consumer','ARS',80998150,1417468,1417468,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,988987,'2025-04-21',NULL,NULL,NULL,NULL,NULL,'2028-04-21',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,24823606806,'000000000055','24823606806','Deudor sintético 000002','Préstamo con descuento de haberes','Sur','consumer','ARS',189304279,3312825,3312825,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2311405,'2025-06-17',NULL,NULL,NULL,NULL,NULL,'2028-06-17',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,24850657854,'000000000043','24850657854','Deudor sintético 000017','Préstamo con descuento de haberes','Sur','consumer','ARS',214567816,3754937,3754937,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2619873,'2024-10-09',NULL,NULL,NULL,NULL,NULL,'2027-10-09',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,24865247644,'000000000057','24865247644','Deudor sintético 000014','Tarjeta de crédito','Casa central','consumer','ARS',8020809,240624,240624,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,99137,'2025-07-07',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',71463735,NULL,NULL);
INSERT INTO "loan" VALUES(1,24879837436,'000000000061','24879837436','Deudor sintético 000011','Préstamo personal','Puerto','consumer','ARS',243600252,6090006,6090006,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2996283,'2025-12-20',NULL,NULL,NULL,NULL,NULL,'2027-12-20',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,24892298692,'000000000007','24892298692','Deudor sintético 000029','Tarjeta de crédito','Puerto','consumer','ARS',5076842,152305,152305,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,62750,'2023-10-13',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',41265126,NULL,NULL);
INSERT INTO "loan" VALUES(1,24894427228,'000000000039','24894427228','Deudor sintético 000008','Tarjeta de crédito','Digital','consumer','ARS',147266932,4418008,4418008,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1820219,'2024-08-26',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',15133068,NULL,NULL);
INSERT INTO "loan" VALUES(1,24894427228,'000000000041','24894427228','Deudor sintético 000008','Préstamo con descuento de haberes','Digital','consumer','ARS',235181883,4115683,4115683,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2871571,'2024-09-26',NULL,NULL,NULL,NULL,NULL,'2027-09-26',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,24894427228,'000000000044','24894427228','Deudor sintético 000008','Tarjeta de crédito','Digital','consumer','ARS',22669429,680083,680083,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,280194,'2024-11-03',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',62199445,NULL,NULL);
INSERT INTO "loan" VALUES(1,27803444248,'000000000022','27803444248','Deudor sintético 000013','Préstamo con descuento de haberes','Digital','consumer','ARS',77079349,1348889,1348889,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,941139,'2023-09-11',NULL,NULL,NULL,NULL,NULL,'2026-09-11',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,27830495296,'000000000042','27830495296','Deudor sintético 000028','Préstamo personal','Este','consumer','ARS',63525915,7940739,7940739,0,0,58,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,8575999,'2024-09-05',NULL,NULL,NULL,NULL,NULL,'2026-09-05',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,27832623828,'000000000032','27832623828','Deudor sintético 000007','Tarjeta de crédito','Este','consumer','ARS',17135168,514055,514055,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,211791,'2024-05-19',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',20429582,NULL,NULL);
INSERT INTO "loan" VALUES(1,27832623828,'000000000047','27832623828','Deudor sintético 000007','Tarjeta de crédito','Este','consumer','ARS',12003390,360102,360102,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,148362,'2024-12-19',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',64875652,NULL,NULL);
INSERT INTO "loan" VALUES(1,27832623828,'000000000049','27832623828','Deudor sintético 000007','Préstamo con descuento de haberes','Este','consumer','ARS',137725026,2410188,2410188,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1681623,'2025-03-01',NULL,NULL,NULL,NULL,NULL,'2028-03-01',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,27845085086,'000000000025','27845085086','Deudor sintético 000025','Préstamo con descuento de haberes','Sur','consumer','ARS',112351982,1966160,1966160,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1371818,'2024-01-02',NULL,NULL,NULL,NULL,NULL,'2027-01-02',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,27861803401,'000000000027','27861803401','Deudor sintético 000001','Préstamo con descuento de haberes','Norte','consumer','ARS',45349465,793616,793616,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,553717,'2024-03-28',NULL,NULL,NULL,NULL,NULL,'2027-03-28',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,27861803401,'000000000037','27861803401','Deudor sintético 000001','Préstamo personal','Norte','consumer','ARS',66133949,1653349,1653349,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,813448,'2024-07-21',NULL,NULL,NULL,NULL,NULL,'2026-07-21',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,27874264666,'000000000046','27874264666','Deudor sintético 000019','Tarjeta de crédito','Puerto','consumer','ARS',29094186,872826,872826,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,359604,'2024-12-14',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',26078136,NULL,NULL);
INSERT INTO "loan" VALUES(1,27888854458,'000000000013','27888854458','Deudor sintético 000016','Tarjeta de crédito','Casa central','consumer','ARS',40014198,1200426,1200426,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,494575,'2023-05-08',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',19933038,NULL,NULL);
INSERT INTO "loan" VALUES(1,27888854458,'000000000062','27888854458','Deudor sintético 000016','Préstamo con descuento de haberes','Casa central','consumer','ARS',440230000,7704025,7704025,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,5375208,'2026-01-10',NULL,NULL,NULL,NULL,NULL,'2029-01-10',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(1,30885410215,'000000000056','30885410215','Empresa sintética 000003','Capital de trabajo','Oeste','commercial','ARS',4182598961,62738984,62738984,0,0,0,'none','none','none',0,'1',NULL,NULL,NULL,NULL,50944055,'2025-07-03',NULL,NULL,'2025-11-30',NULL,NULL,'2027-07-03',425800,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,20812461266,'000000000058','20812461266','Deudor sintético 000018','Préstamo con descuento de haberes','Sur','consumer','ARS',57901492,1013276,1013276,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,706977,'2025-07-12',NULL,NULL,NULL,NULL,NULL,'2028-07-12',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,20812461266,'000000000059','20812461266','Deudor sintético 000018','Tarjeta de crédito','Sur','consumer','ARS',3302702,99081,99081,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,40821,'2025-09-06',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',27677806,NULL,NULL);
INSERT INTO "loan" VALUES(2,20827051056,'000000000036','20827051056','Deudor sintético 000015','Tarjeta de crédito','Sierra','consumer','ARS',57491458,1724744,1724744,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,710594,'2024-07-03',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',29494737,NULL,NULL);
INSERT INTO "loan" VALUES(2,20827051056,'000000000048','20827051056','Deudor sintético 000015','Tarjeta de crédito','Sierra','consumer','ARS',32367501,971025,971025,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,400062,'2025-02-21',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',17398307,NULL,NULL);
INSERT INTO "loan" VALUES(2,20827051056,'000000000052','20827051056','Deudor sintético 000015','Préstamo con descuento de haberes','Sierra','consumer','ARS',124897328,2185703,2185703,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1524996,'2025-04-08',NULL,NULL,NULL,NULL,NULL,'2028-04-08',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,20827051056,'000000000060','20827051056','Deudor sintético 000015','Adelanto de haberes','Sierra','consumer','ARS',7205836,180146,180146,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,88632,'2025-10-19',NULL,NULL,NULL,NULL,NULL,'2026-04-19',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,20868691892,'000000000033','20868691892','Deudor sintético 000027','Préstamo personal','Norte','consumer','ARS',33915986,847900,847900,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,417167,'2024-06-03',NULL,NULL,NULL,NULL,NULL,'2026-06-03',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,20883281684,'000000000028','20883281684','Deudor sintético 000024','Préstamo personal','Casa central','consumer','ARS',14923911,373098,373098,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,183564,'2024-04-21',NULL,NULL,NULL,NULL,NULL,'2026-04-21',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,23870820429,'000000000026','23870820429','Deudor sintético 000006','Préstamo con descuento de haberes','Casa central','consumer','ARS',105117755,1839561,1839561,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1283488,'2024-02-04',NULL,NULL,NULL,NULL,NULL,'2027-02-04',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,23870820429,'000000000040','23870820429','Deudor sintético 000006','Tarjeta de crédito','Casa central','consumer','ARS',114835611,3445068,3445068,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1419368,'2024-09-07',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',4086892,NULL,NULL);
INSERT INTO "loan" VALUES(2,23870820429,'000000000045','23870820429','Deudor sintético 000006','Tarjeta de crédito','Casa central','consumer','ARS',23520236,705607,705607,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,290710,'2024-12-10',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',63855647,NULL,NULL);
INSERT INTO "loan" VALUES(2,23870820429,'000000000051','23870820429','Deudor sintético 000006','Tarjeta de crédito','Casa central','consumer','ARS',19997696,599931,599931,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,247172,'2025-04-01',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',26957969,NULL,NULL);
INSERT INTO "loan" VALUES(2,24806888482,'000000000031','24806888482','Deudor sintético 000026','Préstamo con descuento de haberes','Sur','consumer','ARS',181174852,3170560,3170560,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2212145,'2024-05-12',NULL,NULL,NULL,NULL,NULL,'2027-05-12',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,24823606806,'000000000053','24823606806','Deudor sintético 000002','Préstamo con descuento de haberes','Sur','consumer','ARS',79147147,1385075,1385075,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,966387,'2025-04-21',NULL,NULL,NULL,NULL,NULL,'2028-04-21',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,24823606806,'000000000055','24823606806','Deudor sintético 000002','Préstamo con descuento de haberes','Sur','consumer','ARS',185433880,3245093,3245093,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2264148,'2025-06-17',NULL,NULL,NULL,NULL,NULL,'2028-06-17',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,24850657854,'000000000043','24850657854','Deudor sintético 000017','Préstamo con descuento de haberes','Sur','consumer','ARS',207479228,3630886,3630886,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2533321,'2024-10-09',NULL,NULL,NULL,NULL,NULL,'2027-10-09',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,24865247644,'000000000057','24865247644','Deudor sintético 000014','Tarjeta de crédito','Casa central','consumer','ARS',22966930,689008,689008,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,283871,'2025-07-07',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',58107304,NULL,NULL);
INSERT INTO "loan" VALUES(2,24879837436,'000000000061','24879837436','Deudor sintético 000011','Préstamo personal','Puerto','consumer','ARS',237720516,5943013,5943013,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2923962,'2025-12-20',NULL,NULL,NULL,NULL,NULL,'2027-12-20',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,24892298692,'000000000007','24892298692','Deudor sintético 000029','Tarjeta de crédito','Puerto','consumer','ARS',11080790,332424,332424,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,136959,'2023-10-13',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',36188017,NULL,NULL);
INSERT INTO "loan" VALUES(2,24894427228,'000000000039','24894427228','Deudor sintético 000008','Tarjeta de crédito','Digital','consumer','ARS',161260770,4837823,4837823,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1993183,'2024-08-26',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',4387230,NULL,NULL);
INSERT INTO "loan" VALUES(2,24894427228,'000000000041','24894427228','Deudor sintético 000008','Préstamo con descuento de haberes','Digital','consumer','ARS',226865598,3970148,3970148,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2770029,'2024-09-26',NULL,NULL,NULL,NULL,NULL,'2027-09-26',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,24894427228,'000000000044','24894427228','Deudor sintético 000008','Tarjeta de crédito','Digital','consumer','ARS',59872514,1796175,1796175,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,740024,'2024-11-03',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',26693737,NULL,NULL);
INSERT INTO "loan" VALUES(2,27803444248,'000000000022','27803444248','Deudor sintético 000013','Préstamo con descuento de haberes','Digital','consumer','ARS',67171223,1175496,1175496,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,820161,'2023-09-11',NULL,NULL,NULL,NULL,NULL,'2026-09-11',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,27830495296,'000000000042','27830495296','Deudor sintético 000028','Préstamo personal','Este','consumer','ARS',47603896,1190097,1190097,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,585528,'2024-09-05',NULL,NULL,NULL,NULL,NULL,'2026-09-05',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,27832623828,'000000000032','27832623828','Deudor sintético 000007','Tarjeta de crédito','Este','consumer','ARS',33320711,999621,999621,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,411844,'2024-05-19',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',4995334,NULL,NULL);
INSERT INTO "loan" VALUES(2,27832623828,'000000000047','27832623828','Deudor sintético 000007','Tarjeta de crédito','Este','consumer','ARS',12080194,362406,362406,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,149311,'2024-12-19',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',66336429,NULL,NULL);
INSERT INTO "loan" VALUES(2,27832623828,'000000000049','27832623828','Deudor sintético 000007','Préstamo con descuento de haberes','Este','consumer','ARS',134391337,2351848,2351848,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1640918,'2025-03-01',NULL,NULL,NULL,NULL,NULL,'2028-03-01',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,27845085086,'000000000025','27845085086','Deudor sintético 000025','Préstamo con descuento de haberes','Sur','consumer','ARS',104657675,1831509,1831509,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1277870,'2024-01-02',NULL,NULL,NULL,NULL,NULL,'2027-01-02',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,27861803401,'000000000027','27861803401','Deudor sintético 000001','Préstamo con descuento de haberes','Norte','consumer','ARS',42784013,748720,748720,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,522393,'2024-03-28',NULL,NULL,NULL,NULL,NULL,'2027-03-28',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,27861803401,'000000000037','27861803401','Deudor sintético 000001','Préstamo personal','Norte','consumer','ARS',56411104,1410278,1410278,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,693857,'2024-07-21',NULL,NULL,NULL,NULL,NULL,'2026-07-21',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,27874264666,'000000000046','27874264666','Deudor sintético 000019','Tarjeta de crédito','Puerto','consumer','ARS',51544903,1546347,1546347,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,637095,'2024-12-14',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',4730866,NULL,NULL);
INSERT INTO "loan" VALUES(2,27888854458,'000000000013','27888854458','Deudor sintético 000016','Tarjeta de crédito','Casa central','consumer','ARS',15161341,454840,454840,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,187394,'2023-05-08',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',45984840,NULL,NULL);
INSERT INTO "loan" VALUES(2,27888854458,'000000000062','27888854458','Deudor sintético 000016','Préstamo con descuento de haberes','Casa central','consumer','ARS',433941683,7593979,7593979,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,5298428,'2026-01-10',NULL,NULL,NULL,NULL,NULL,'2029-01-10',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(2,30885410215,'000000000056','30885410215','Empresa sintética 000003','Capital de trabajo','Oeste','commercial','ARS',4003965614,60059484,60059484,0,0,0,'none','none','none',0,'1',NULL,NULL,NULL,NULL,48768301,'2025-07-03',NULL,NULL,'2026-02-28',NULL,NULL,'2027-07-03',425800,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,20812461266,'000000000058','20812461266','Deudor sintético 000018','Préstamo con descuento de haberes','Sur','consumer','ARS',56717674,992559,992559,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,692523,'2025-07-12',NULL,NULL,NULL,NULL,NULL,'2028-07-12',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,20812461266,'000000000059','20812461266','Deudor sintético 000018','Tarjeta de crédito','Sur','consumer','ARS',11852457,355574,355574,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,146496,'2025-09-06',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',19747660,NULL,NULL);
INSERT INTO "loan" VALUES(3,20827051056,'000000000036','20827051056','Deudor sintético 000015','Tarjeta de crédito','Sierra','consumer','ARS',21556536,646696,646696,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,266439,'2024-07-03',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',67169383,NULL,NULL);
INSERT INTO "loan" VALUES(3,20827051056,'000000000048','20827051056','Deudor sintético 000015','Tarjeta de crédito','Sierra','consumer','ARS',11935294,358059,358059,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,147520,'2025-02-21',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',38825830,NULL,NULL);
INSERT INTO "loan" VALUES(3,20827051056,'000000000052','20827051056','Deudor sintético 000015','Préstamo con descuento de haberes','Sierra','consumer','ARS',121874138,2132797,2132797,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1488083,'2025-04-08',NULL,NULL,NULL,NULL,NULL,'2028-04-08',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,20827051056,'000000000060','20827051056','Deudor sintético 000015','Adelanto de haberes','Sierra','consumer','ARS',3690794,92270,92270,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,45397,'2025-10-19',NULL,NULL,NULL,NULL,NULL,'2026-04-19',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,20868691892,'000000000033','20868691892','Deudor sintético 000027','Préstamo personal','Norte','consumer','ARS',26047076,651177,651177,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,320379,'2024-06-03',NULL,NULL,NULL,NULL,NULL,'2026-06-03',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,20883281684,'000000000028','20883281684','Deudor sintético 000024','Préstamo personal','Casa central','consumer','ARS',7643955,191099,191099,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,94021,'2024-04-21',NULL,NULL,NULL,NULL,NULL,'2026-04-21',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,23870820429,'000000000026','23870820429','Deudor sintético 000006','Préstamo con descuento de haberes','Casa central','consumer','ARS',97918876,1713580,1713580,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1195589,'2024-02-04',NULL,NULL,NULL,NULL,NULL,'2027-02-04',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,23870820429,'000000000040','23870820429','Deudor sintético 000006','Tarjeta de crédito','Casa central','consumer','ARS',111560799,3346824,3346824,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1378891,'2024-09-07',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',9740154,NULL,NULL);
INSERT INTO "loan" VALUES(3,23870820429,'000000000045','23870820429','Deudor sintético 000006','Tarjeta de crédito','Casa central','consumer','ARS',9125300,273759,273759,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,112789,'2024-12-10',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',79998102,NULL,NULL);
INSERT INTO "loan" VALUES(3,23870820429,'000000000051','23870820429','Deudor sintético 000006','Tarjeta de crédito','Casa central','consumer','ARS',40562780,1216883,1216883,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,501356,'2025-04-01',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',7331999,NULL,NULL);
INSERT INTO "loan" VALUES(3,24806888482,'000000000031','24806888482','Deudor sintético 000026','Préstamo con descuento de haberes','Sur','consumer','ARS',171785453,3006245,3006245,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2097500,'2024-05-12',NULL,NULL,NULL,NULL,NULL,'2027-05-12',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,24806888482,'000000000063','24806888482','Deudor sintético 000026','Préstamo personal','Sur','consumer','ARS',117510000,2937750,2937750,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1445373,'2026-03-25',NULL,NULL,NULL,NULL,NULL,'2028-03-25',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,24823606806,'000000000053','24823606806','Deudor sintético 000002','Préstamo con descuento de haberes','Sur','consumer','ARS',77231359,1351549,1351549,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,942995,'2025-04-21',NULL,NULL,NULL,NULL,NULL,'2028-04-21',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,24823606806,'000000000055','24823606806','Deudor sintético 000002','Préstamo con descuento de haberes','Sur','consumer','ARS',181428018,3174990,3174990,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2215236,'2025-06-17',NULL,NULL,NULL,NULL,NULL,'2028-06-17',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,24850657854,'000000000043','24850657854','Deudor sintético 000017','Préstamo con descuento de haberes','Sur','consumer','ARS',200142539,3502494,3502494,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2443740,'2024-10-09',NULL,NULL,NULL,NULL,NULL,'2027-10-09',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,24865247644,'000000000057','24865247644','Deudor sintético 000014','Tarjeta de crédito','Casa central','consumer','ARS',58786220,1763587,1763587,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,726598,'2025-07-07',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',23909500,NULL,NULL);
INSERT INTO "loan" VALUES(3,24879837436,'000000000061','24879837436','Deudor sintético 000011','Préstamo personal','Puerto','consumer','ARS',231546793,5788670,5788670,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2848026,'2025-12-20',NULL,NULL,NULL,NULL,NULL,'2027-12-20',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,24892298692,'000000000007','24892298692','Deudor sintético 000029','Tarjeta de crédito','Puerto','consumer','ARS',31311830,939355,939355,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,387014,'2023-10-13',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',16902353,NULL,NULL);
INSERT INTO "loan" VALUES(3,24894427228,'000000000039','24894427228','Deudor sintético 000008','Tarjeta de crédito','Digital','consumer','ARS',109965858,3298976,3298976,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1359178,'2024-08-26',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',58995102,NULL,NULL);
INSERT INTO "loan" VALUES(3,24894427228,'000000000041','24894427228','Deudor sintético 000008','Préstamo con descuento de haberes','Digital','consumer','ARS',218258243,3819519,3819519,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,2664933,'2024-09-26',NULL,NULL,NULL,NULL,NULL,'2027-09-26',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,24894427228,'000000000044','24894427228','Deudor sintético 000008','Tarjeta de crédito','Digital','consumer','ARS',87056423,2611693,2611693,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1076017,'2024-11-03',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',1241154,NULL,NULL);
INSERT INTO "loan" VALUES(3,27803444248,'000000000022','27803444248','Deudor sintético 000013','Préstamo con descuento de haberes','Digital','consumer','ARS',56916313,996035,996035,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,694948,'2023-09-11',NULL,NULL,NULL,NULL,NULL,'2026-09-11',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,27830495296,'000000000042','27830495296','Deudor sintético 000028','Préstamo personal','Este','consumer','ARS',41757194,1043930,1043930,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,513613,'2024-09-05',NULL,NULL,NULL,NULL,NULL,'2026-09-05',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,27832623828,'000000000032','27832623828','Deudor sintético 000007','Tarjeta de crédito','Este','consumer','ARS',38661896,1159857,1159857,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,477861,'2024-05-19',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',420470,NULL,NULL);
INSERT INTO "loan" VALUES(3,27832623828,'000000000047','27832623828','Deudor sintético 000007','Tarjeta de crédito','Este','consumer','ARS',41272454,1238174,1238174,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,510128,'2024-12-19',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',38712501,NULL,NULL);
INSERT INTO "loan" VALUES(3,27832623828,'000000000049','27832623828','Deudor sintético 000007','Préstamo con descuento de haberes','Este','consumer','ARS',130940969,2291467,2291467,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1598789,'2025-03-01',NULL,NULL,NULL,NULL,NULL,'2028-03-01',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,27845085086,'000000000025','27845085086','Deudor sintético 000025','Préstamo con descuento de haberes','Sur','consumer','ARS',96694067,1692146,1692146,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,1180635,'2024-01-02',NULL,NULL,NULL,NULL,NULL,'2027-01-02',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,27861803401,'000000000027','27861803401','Deudor sintético 000001','Préstamo con descuento de haberes','Norte','consumer','ARS',40128770,702253,702253,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,489972,'2024-03-28',NULL,NULL,NULL,NULL,NULL,'2027-03-28',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,27861803401,'000000000037','27861803401','Deudor sintético 000001','Préstamo personal','Norte','consumer','ARS',46202115,1155053,1155053,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,568286,'2024-07-21',NULL,NULL,NULL,NULL,NULL,'2026-07-21',795900,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,27861803401,'000000000064','27861803401','Deudor sintético 000001','Préstamo con descuento de haberes','Norte','consumer','ARS',360740000,6312950,6312950,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,4404635,'2026-03-24',NULL,NULL,NULL,NULL,NULL,'2029-03-24',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,27874264666,'000000000046','27874264666','Deudor sintético 000019','Tarjeta de crédito','Puerto','consumer','ARS',55570024,1667101,1667101,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,686845,'2024-12-14',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',1831261,NULL,NULL);
INSERT INTO "loan" VALUES(3,27888854458,'000000000013','27888854458','Deudor sintético 000016','Tarjeta de crédito','Casa central','consumer','ARS',6618338,198550,198550,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,81803,'2023-05-08',NULL,NULL,NULL,NULL,NULL,NULL,1012200,'revolving',55750766,NULL,NULL);
INSERT INTO "loan" VALUES(3,27888854458,'000000000062','27888854458','Deudor sintético 000016','Préstamo con descuento de haberes','Casa central','consumer','ARS',427433275,7480082,7480082,0,0,0,'none','none','none',0,NULL,NULL,NULL,NULL,NULL,5218960,'2026-01-10',NULL,NULL,NULL,NULL,NULL,'2029-01-10',511100,'french',NULL,NULL,NULL);
INSERT INTO "loan" VALUES(3,30885410215,'000000000056','30885410215','Empresa sintética 000003','Capital de trabajo','Oeste','commercial','ARS',3819973266,57299599,57299599,0,0,0,'none','none','none',0,'1',NULL,NULL,NULL,NULL,46527274,'2025-07-03',NULL,NULL,'2026-02-28',NULL,NULL,'2027-07-03',425800,'french',NULL,NULL,NULL);
CREATE TABLE loan_allowance (
	run_id INTEGER NOT NULL, 
	debtor_key BIGINT NOT NULL, 
	loan_id TEXT NOT NULL, 
	stage SMALLINT NOT NULL, 
	stage_reason TEXT NOT NULL, 
	segment TEXT NOT NULL, 
	exposure BIGINT NOT NULL, 
	allowance BIGINT NOT NULL, 
	pd_12m DOUBLE, 
	pd_lifetime DOUBLE, 
	lgd DOUBLE, 
	CONSTRAINT pk_loan_allowance PRIMARY KEY (run_id, debtor_key, loan_id)
)
 WITHOUT ROWID

;
INSERT INTO "loan_allowance" VALUES(2,20812461266,'000000000058',1,'performing','',58914768,688931,0.021046237,0.049282694,0.721);
INSERT INTO "loan_allowance" VALUES(2,20812461266,'000000000059',1,'performing','',17240686,186096,0.021046237,0.054060521,0.721);
INSERT INTO "loan_allowance" VALUES(2,20827051056,'000000000036',1,'performing','',73963571,1585540,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,20827051056,'000000000048',1,'performing','',42037680,901152,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,20827051056,'000000000052',1,'performing','',127083031,2918816,0.041797601,0.090409668,0.721);
INSERT INTO "loan_allowance" VALUES(2,20827051056,'000000000060',1,'performing','',7385982,77716,0.018253061,0.018253061,0.721);
INSERT INTO "loan_allowance" VALUES(2,20868691892,'000000000033',1,'performing','',34763886,435112,0.025211726,0.025211726,0.721);
INSERT INTO "loan_allowance" VALUES(2,20883281684,'000000000028',1,'performing','',15297009,160956,0.018253061,0.018253061,0.721);
INSERT INTO "loan_allowance" VALUES(2,23870820429,'000000000026',1,'performing','',106957316,1817697,0.035594683,0.043616991,0.721);
INSERT INTO "loan_allowance" VALUES(2,23870820429,'000000000040',1,'performing','',120324125,2196574,0.035594683,0.091430459,0.721);
INSERT INTO "loan_allowance" VALUES(2,23870820429,'000000000045',1,'performing','',56153667,1025112,0.035594683,0.091430459,0.721);
INSERT INTO "loan_allowance" VALUES(2,23870820429,'000000000051',1,'performing','',34076612,622085,0.035594683,0.091430459,0.721);
INSERT INTO "loan_allowance" VALUES(2,24806888482,'000000000031',1,'performing','',184345412,3887703,0.041797601,0.060259369,0.721);
INSERT INTO "loan_allowance" VALUES(2,24823606806,'000000000053',1,'performing','',80532222,1849647,0.041797601,0.090409668,0.721);
INSERT INTO "loan_allowance" VALUES(2,24823606806,'000000000055',1,'performing','',188678973,4366940,0.041797601,0.095420461,0.721);
INSERT INTO "loan_allowance" VALUES(2,24850657854,'000000000043',1,'performing','',211110114,4688552,0.041797601,0.074527635,0.721);
INSERT INTO "loan_allowance" VALUES(2,24865247644,'000000000057',1,'performing','',52709590,1129924,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,24879837436,'000000000061',1,'performing','',243663529,5819160,0.047455573,0.090791996,0.721);
INSERT INTO "loan_allowance" VALUES(2,24892298692,'000000000007',1,'performing','',29507223,632540,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,24894427228,'000000000039',1,'performing','',168292208,3607642,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,24894427228,'000000000041',1,'performing','',230835746,5086144,0.041797601,0.071751536,0.721);
INSERT INTO "loan_allowance" VALUES(2,24894427228,'000000000044',1,'performing','',75015558,1608091,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,27803444248,'000000000022',1,'performing','',68346719,554937,0.017774061,0.017774061,0.721);
INSERT INTO "loan_allowance" VALUES(2,27830495296,'000000000042',1,'performing','',48793993,3386273,0.159933719,0.159933719,0.721);
INSERT INTO "loan_allowance" VALUES(2,27832623828,'000000000032',1,'performing','',36817999,789259,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,27832623828,'000000000047',1,'performing','',45610815,977749,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,27832623828,'000000000049',1,'performing','',136743185,3127030,0.041797601,0.087852377,0.721);
INSERT INTO "loan_allowance" VALUES(2,27845085086,'000000000025',1,'performing','',106489184,3108479,0.062766269,0.072261457,0.721);
INSERT INTO "loan_allowance" VALUES(2,27861803401,'000000000027',1,'performing','',43532733,887763,0.041797601,0.054273066,0.721);
INSERT INTO "loan_allowance" VALUES(2,27861803401,'000000000037',1,'performing','',57821382,779130,0.028620294,0.028620294,0.721);
INSERT INTO "loan_allowance" VALUES(2,27874264666,'000000000046',1,'performing','',55456683,1188812,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,27888854458,'000000000013',1,'performing','',38608601,827644,0.041797601,0.107363615,0.721);
INSERT INTO "loan_allowance" VALUES(2,27888854458,'000000000062',1,'performing','',441535662,10417595,0.041797601,0.111916736,0.721);
INSERT INTO "loan_allowance" VALUES(2,30885410215,'000000000056',1,'performing','',4064025098,40916348,0.019042705,0.030107458,0.721);
INSERT INTO "loan_allowance" VALUES(3,20812461266,'000000000058',2,'category','',58914768,11893068,0.27,0.527211731,0.721);
INSERT INTO "loan_allowance" VALUES(3,20812461266,'000000000059',2,'category','',17240686,3460661,0.27,0.56000834,0.721);
INSERT INTO "loan_allowance" VALUES(3,20827051056,'000000000036',1,'performing','',73963571,1532872,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,20827051056,'000000000048',1,'performing','',42037680,871218,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,20827051056,'000000000052',1,'performing','',127083031,2821859,0.040409171,0.087406445,0.721);
INSERT INTO "loan_allowance" VALUES(3,20827051056,'000000000060',1,'performing','',7385982,75134,0.017646732,0.017646732,0.721);
INSERT INTO "loan_allowance" VALUES(3,20868691892,'000000000033',1,'performing','',34763886,420658,0.024374244,0.024374244,0.721);
INSERT INTO "loan_allowance" VALUES(3,20883281684,'000000000028',1,'performing','',15297009,155610,0.017646732,0.017646732,0.721);
INSERT INTO "loan_allowance" VALUES(3,23870820429,'000000000026',1,'performing','',106957316,1757317,0.034412301,0.042168124,0.721);
INSERT INTO "loan_allowance" VALUES(3,23870820429,'000000000040',1,'performing','',120324125,2123609,0.034412301,0.088393328,0.721);
INSERT INTO "loan_allowance" VALUES(3,23870820429,'000000000045',1,'performing','',56153667,991060,0.034412301,0.088393328,0.721);
INSERT INTO "loan_allowance" VALUES(3,23870820429,'000000000051',1,'performing','',34076612,601420,0.034412301,0.088393328,0.721);
INSERT INTO "loan_allowance" VALUES(3,24806888482,'000000000031',1,'performing','',184345412,3758562,0.040409171,0.058257678,0.721);
INSERT INTO "loan_allowance" VALUES(3,24823606806,'000000000053',1,'performing','',80532222,1788206,0.040409171,0.087406445,0.721);
INSERT INTO "loan_allowance" VALUES(3,24823606806,'000000000055',1,'performing','',188678973,4221880,0.040409171,0.092250791,0.721);
INSERT INTO "loan_allowance" VALUES(3,24850657854,'000000000043',1,'performing','',211110114,4532808,0.040409171,0.072051981,0.721);
INSERT INTO "loan_allowance" VALUES(3,24865247644,'000000000057',1,'performing','',52709590,1092390,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,24879837436,'000000000061',1,'performing','',243663529,5625860,0.045879197,0.087776074,0.721);
INSERT INTO "loan_allowance" VALUES(3,24892298692,'000000000007',1,'performing','',29507223,611528,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,24894427228,'000000000039',1,'performing','',168292208,3487803,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,24894427228,'000000000041',1,'performing','',230835746,4917193,0.040409171,0.069368098,0.721);
INSERT INTO "loan_allowance" VALUES(3,24894427228,'000000000044',1,'performing','',75015558,1554674,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,27803444248,'000000000022',1,'performing','',68346719,536503,0.017183643,0.017183643,0.721);
INSERT INTO "loan_allowance" VALUES(3,27830495296,'000000000042',1,'performing','',48793993,3273788,0.154621051,0.154621051,0.721);
INSERT INTO "loan_allowance" VALUES(3,27832623828,'000000000032',1,'performing','',36817999,763042,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,27832623828,'000000000047',1,'performing','',45610815,945270,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,27832623828,'000000000049',1,'performing','',136743185,3023156,0.040409171,0.084934103,0.721);
INSERT INTO "loan_allowance" VALUES(3,27845085086,'000000000025',1,'performing','',106489184,3005222,0.060681303,0.06986108,0.721);
INSERT INTO "loan_allowance" VALUES(3,27861803401,'000000000027',1,'performing','',43532733,858273,0.040409171,0.052470227,0.721);
INSERT INTO "loan_allowance" VALUES(3,27861803401,'000000000037',1,'performing','',57821382,753248,0.027669587,0.027669587,0.721);
INSERT INTO "loan_allowance" VALUES(3,27874264666,'000000000046',1,'performing','',55456683,1149322,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,27888854458,'000000000013',1,'performing','',38608601,800151,0.040409171,0.103797218,0.721);
INSERT INTO "loan_allowance" VALUES(3,27888854458,'000000000062',1,'performing','',441535662,10071545,0.040409171,0.108199094,0.721);
INSERT INTO "loan_allowance" VALUES(3,30885410215,'000000000056',1,'performing','',4064025098,39557192,0.018410146,0.02910735,0.721);
INSERT INTO "loan_allowance" VALUES(5,20812461266,'000000000058',2,'category','',57710233,11486268,0.27,0.51825189,0.721);
INSERT INTO "loan_allowance" VALUES(5,20812461266,'000000000059',2,'category','',22081861,4432412,0.27,0.56000834,0.721);
INSERT INTO "loan_allowance" VALUES(5,20827051056,'000000000036',1,'performing','',55787924,1186613,0.041472569,0.10652872,0.721);
INSERT INTO "loan_allowance" VALUES(5,20827051056,'000000000048',1,'performing','',31706268,674395,0.041472569,0.10652872,0.721);
INSERT INTO "loan_allowance" VALUES(5,20827051056,'000000000052',1,'performing','',124006935,2813726,0.041472569,0.087169208,0.721);
INSERT INTO "loan_allowance" VALUES(5,20827051056,'000000000060',1,'performing','',3783064,35606,0.014587337,0.014587337,0.721);
INSERT INTO "loan_allowance" VALUES(5,20868691892,'000000000033',1,'performing','',26698253,305493,0.021587014,0.021587014,0.721);
INSERT INTO "loan_allowance" VALUES(5,20883281684,'000000000028',1,'performing','',7835054,73742,0.014587337,0.014587337,0.721);
INSERT INTO "loan_allowance" VALUES(5,23870820429,'000000000026',1,'performing','',99632456,1636484,0.035317887,0.040660724,0.721);
INSERT INTO "loan_allowance" VALUES(5,23870820429,'000000000040',1,'performing','',119777700,2169595,0.035317887,0.090719466,0.721);
INSERT INTO "loan_allowance" VALUES(5,23870820429,'000000000045',1,'performing','',49398110,894773,0.035317887,0.090719466,0.721);
INSERT INTO "loan_allowance" VALUES(5,23870820429,'000000000051',1,'performing','',45445663,823181,0.035317887,0.090719466,0.721);
INSERT INTO "loan_allowance" VALUES(5,24806888482,'000000000031',1,'performing','',174791698,3601578,0.041472569,0.056841215,0.721);
INSERT INTO "loan_allowance" VALUES(5,24806888482,'000000000063',1,'performing','',120447750,2539532,0.041472569,0.084596846,0.721);
INSERT INTO "loan_allowance" VALUES(5,24823606806,'000000000053',1,'performing','',78582908,1783052,0.041472569,0.087169208,0.721);
INSERT INTO "loan_allowance" VALUES(5,24823606806,'000000000055',1,'performing','',184603008,4223808,0.041472569,0.092209534,0.721);
INSERT INTO "loan_allowance" VALUES(5,24850657854,'000000000043',1,'performing','',203645033,4452142,0.041472569,0.071193572,0.721);
INSERT INTO "loan_allowance" VALUES(5,24865247644,'000000000057',1,'performing','',72504557,1313312,0.035317887,0.090719466,0.721);
INSERT INTO "loan_allowance" VALUES(5,24879837436,'000000000061',1,'performing','',237335463,5590723,0.047086543,0.087043013,0.721);
INSERT INTO "loan_allowance" VALUES(5,24892298692,'000000000007',1,'performing','',40702362,865742,0.041472569,0.10652872,0.721);
INSERT INTO "loan_allowance" VALUES(5,24894427228,'000000000039',1,'performing','',142762385,3036566,0.041472569,0.10652872,0.721);
INSERT INTO "loan_allowance" VALUES(5,24894427228,'000000000041',1,'performing','',222077762,4812013,0.041472569,0.068401112,0.721);
INSERT INTO "loan_allowance" VALUES(5,24894427228,'000000000044',1,'performing','',90288693,1920447,0.041472569,0.10652872,0.721);
INSERT INTO "loan_allowance" VALUES(5,27803444248,'000000000022',1,'performing','',57912348,437746,0.015978855,0.015978855,0.721);
INSERT INTO "loan_allowance" VALUES(5,27830495296,'000000000042',1,'performing','',42801124,2772384,0.143780176,0.143780176,0.721);
INSERT INTO "loan_allowance" VALUES(5,27832623828,'000000000032',1,'performing','',40031988,851483,0.041472569,0.10652872,0.721);
INSERT INTO "loan_allowance" VALUES(5,27832623828,'000000000047',1,'performing','',61866879,1315913,0.041472569,0.10652872,0.721);
INSERT INTO "loan_allowance" VALUES(5,27832623828,'000000000049',1,'performing','',133232436,3008678,0.041472569,0.084596846,0.721);
INSERT INTO "loan_allowance" VALUES(5,27845085086,'000000000025',1,'performing','',98386213,2085530,0.047086543,0.0506725,0.721);
INSERT INTO "loan_allowance" VALUES(5,27861803401,'000000000027',1,'performing','',40831023,808495,0.041472569,0.050819631,0.721);
INSERT INTO "loan_allowance" VALUES(5,27861803401,'000000000037',1,'performing','',47357168,588122,0.025015671,0.025015671,0.721);
INSERT INTO "loan_allowance" VALUES(5,27861803401,'000000000064',1,'performing','',367052950,8610596,0.041472569,0.113259351,0.721);
INSERT INTO "loan_allowance" VALUES(5,27874264666,'000000000046',1,'performing','',58152756,1236913,0.041472569,0.10652872,0.721);
INSERT INTO "loan_allowance" VALUES(5,27888854458,'000000000013',1,'performing','',34692271,737907,0.041472569,0.10652872,0.721);
INSERT INTO "loan_allowance" VALUES(5,27888854458,'000000000062',1,'performing','',434913357,10159208,0.041472569,0.108803032,0.721);
INSERT INTO "loan_allowance" VALUES(5,30885410215,'000000000056',1,'performing','',3877272865,38281025,0.018894623,0.02856581,0.721);
CREATE TABLE loan_result (
	run_id INTEGER NOT NULL, 
	debtor_key BIGINT NOT NULL, 
	loan_id TEXT NOT NULL, 
	category TEXT NOT NULL, 
	exposure BIGINT NOT NULL, 
	exempt BIGINT NOT NULL, 
	part_a BIGINT NOT NULL, 
	part_interest BIGINT NOT NULL, 
	part_b BIGINT NOT NULL, 
	part_rest BIGINT NOT NULL, 
	rate_b INTEGER NOT NULL, 
	rate_rest INTEGER NOT NULL, 
	provision BIGINT NOT NULL, 
	discrepancy_cost BIGINT NOT NULL, 
	fully_provisioned_since DATE, 
	underprovisioned_on DATE, 
	write_off_from DATE, 
	gross_expected_loss BIGINT, 
	expected_loss BIGINT, adjustment BIGINT, entry_rate BIGINT, entry_book_on DATE, 
	CONSTRAINT pk_loan_result PRIMARY KEY (run_id, debtor_key, loan_id)
)
 WITHOUT ROWID

;
INSERT INTO "loan_result" VALUES(1,20812461266,'000000000058','1',60078570,0,0,0,0,60078570,100,100,600786,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,20812461266,'000000000059','1',7689347,0,0,0,0,7689347,100,100,76893,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,20827051056,'000000000036','1',85810880,0,0,0,0,85810880,100,100,858109,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,20827051056,'000000000048','1',48915055,0,0,0,0,48915055,100,100,489151,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,20827051056,'000000000052','1',130055103,0,0,0,0,130055103,100,100,1300551,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,20827051056,'000000000060','1',10817332,0,0,0,0,10817332,100,100,108173,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,20868691892,'000000000033','1',42445442,0,0,0,0,42445442,100,100,424454,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,20883281684,'000000000028','1',22403633,0,0,0,0,22403633,100,100,224036,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,23870820429,'000000000026','1',114034474,0,0,0,0,114034474,100,100,1140345,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,23870820429,'000000000040','1',75587660,0,0,0,0,75587660,100,100,755877,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,23870820429,'000000000045','1',61247481,0,0,0,0,61247481,100,100,612475,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,23870820429,'000000000051','1',5640890,0,0,0,0,5640890,100,100,56409,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24806888482,'000000000031','1',193576053,0,0,0,0,193576053,100,100,1935761,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24823606806,'000000000053','1',82415618,0,0,0,0,82415618,100,100,824156,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24823606806,'000000000055','1',192617104,0,0,0,0,192617104,100,100,1926171,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24850657854,'000000000043','1',218322753,0,0,0,0,218322753,100,100,2183228,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24865247644,'000000000057','1',8261433,0,0,0,0,8261433,100,100,82614,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24879837436,'000000000061','1',249690258,0,0,0,0,249690258,100,100,2496903,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24892298692,'000000000007','1',5229147,0,0,0,0,5229147,100,100,52291,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24894427228,'000000000039','1',151684940,0,0,0,0,151684940,100,100,1516849,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24894427228,'000000000041','1',239297566,0,0,0,0,239297566,100,100,2392976,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,24894427228,'000000000044','1',23349512,0,0,0,0,23349512,100,100,233495,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27803444248,'000000000022','1',78428238,0,0,0,0,78428238,100,100,784282,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27830495296,'000000000042','2a',71466654,0,0,0,0,71466654,300,750,5359999,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27832623828,'000000000032','1',17649223,0,0,0,0,17649223,100,100,176492,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27832623828,'000000000047','1',12363492,0,0,0,0,12363492,100,100,123635,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27832623828,'000000000049','1',140135214,0,0,0,0,140135214,100,100,1401352,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27845085086,'000000000025','1',114318142,0,0,0,0,114318142,100,100,1143181,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27861803401,'000000000027','1',46143081,0,0,0,0,46143081,100,100,461431,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27861803401,'000000000037','1',67787298,0,0,0,0,67787298,100,100,677873,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27874264666,'000000000046','1',29967012,0,0,0,0,29967012,100,100,299670,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27888854458,'000000000013','1',41214624,0,0,0,0,41214624,100,100,412146,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,27888854458,'000000000062','1',447934025,0,0,0,0,447934025,100,100,4479340,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(1,30885410215,'000000000056','1',4245337945,0,0,0,0,4245337945,100,100,42453379,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,20812461266,'000000000058','1',58914768,0,0,0,0,58914768,100,100,589148,0,NULL,NULL,NULL,2342684,1757013,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,20812461266,'000000000059','1',3401783,0,0,0,0,3401783,100,100,34018,0,NULL,NULL,NULL,135268,101451,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,20827051056,'000000000036','1',59216202,0,0,0,0,59216202,100,100,592162,0,NULL,NULL,NULL,4676349,3507262,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,20827051056,'000000000048','1',33338526,0,0,0,0,33338526,100,100,333385,0,NULL,NULL,NULL,2632769,1974577,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,20827051056,'000000000052','1',127083031,0,0,0,0,127083031,100,100,1270830,0,NULL,NULL,NULL,10035845,7526884,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,20827051056,'000000000060','1',7385982,0,0,0,0,7385982,100,100,73860,0,NULL,NULL,NULL,583277,437458,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,20868691892,'000000000033','1',34763886,0,0,0,0,34763886,100,100,347639,0,NULL,NULL,NULL,2745331,2058998,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,20883281684,'000000000028','1',15297009,0,0,0,0,15297009,100,100,152970,0,NULL,NULL,NULL,1208017,906012,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,23870820429,'000000000026','1',106957316,0,0,0,0,106957316,100,100,1069573,0,NULL,NULL,NULL,7193010,5394758,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,23870820429,'000000000040','1',118280679,0,0,0,0,118280679,100,100,1182807,0,NULL,NULL,NULL,7954520,5965890,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,23870820429,'000000000045','1',24225843,0,0,0,0,24225843,100,100,242258,0,NULL,NULL,NULL,1629218,1221913,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,23870820429,'000000000051','1',20597627,0,0,0,0,20597627,100,100,205976,0,NULL,NULL,NULL,1385216,1038912,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24806888482,'000000000031','1',184345412,0,0,0,0,184345412,100,100,1843454,0,NULL,NULL,NULL,14557900,10918425,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24823606806,'000000000053','1',80532222,0,0,0,0,80532222,100,100,805322,0,NULL,NULL,NULL,6359692,4769769,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24823606806,'000000000055','1',188678973,0,0,0,0,188678973,100,100,1886790,0,NULL,NULL,NULL,14900125,11175094,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24850657854,'000000000043','1',211110114,0,0,0,0,211110114,100,100,2111101,0,NULL,NULL,NULL,16671529,12503647,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24865247644,'000000000057','1',23655938,0,0,0,0,23655938,100,100,236559,0,NULL,NULL,NULL,1868128,1401096,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24879837436,'000000000061','1',243663529,0,0,0,0,243663529,100,100,2436635,0,NULL,NULL,NULL,21847050,16385287,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24892298692,'000000000007','1',11413214,0,0,0,0,11413214,100,100,114132,0,NULL,NULL,NULL,901310,675983,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24894427228,'000000000039','1',166098593,0,0,0,0,166098593,100,100,1660986,0,NULL,NULL,NULL,13116935,9837701,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24894427228,'000000000041','1',230835746,0,0,0,0,230835746,100,100,2308357,0,NULL,NULL,NULL,18229278,13671958,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,24894427228,'000000000044','1',61668689,0,0,0,0,61668689,100,100,616687,0,NULL,NULL,NULL,4870024,3652518,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27803444248,'000000000022','1',68346719,0,0,0,0,68346719,100,100,683467,0,NULL,NULL,NULL,2717735,2038302,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27830495296,'000000000042','1',48793993,0,0,0,0,48793993,100,100,487940,0,NULL,NULL,NULL,17458592,13093944,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27832623828,'000000000032','1',34320332,0,0,0,0,34320332,100,100,343203,0,NULL,NULL,NULL,2710303,2032727,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27832623828,'000000000047','1',12442600,0,0,0,0,12442600,100,100,124426,0,NULL,NULL,NULL,982602,736951,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27832623828,'000000000049','1',136743185,0,0,0,0,136743185,100,100,1367432,0,NULL,NULL,NULL,10798715,8099036,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27845085086,'000000000025','1',106489184,0,0,0,0,106489184,100,100,1064892,0,NULL,NULL,NULL,12628357,9471268,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27861803401,'000000000027','1',43532733,0,0,0,0,43532733,100,100,435327,0,NULL,NULL,NULL,3437814,2578360,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27861803401,'000000000037','1',57821382,0,0,0,0,57821382,100,100,578214,0,NULL,NULL,NULL,4566199,3424650,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27874264666,'000000000046','1',53091250,0,0,0,0,53091250,100,100,530913,0,NULL,NULL,NULL,4192657,3144493,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27888854458,'000000000013','1',15616181,0,0,0,0,15616181,100,100,156162,0,NULL,NULL,NULL,1233222,924916,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,27888854458,'000000000062','1',441535662,0,0,0,0,441535662,100,100,4415357,0,NULL,NULL,NULL,34868413,26151310,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(2,30885410215,'000000000056','1',4064025098,0,0,0,0,4064025098,100,100,40640251,0,NULL,NULL,NULL,146217742,109663307,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,20812461266,'000000000058','3',58914768,0,0,1013276,0,57901492,1200,2500,15488649,0,NULL,NULL,NULL,2342684,1757013,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,20812461266,'000000000059','3',3401783,0,0,99081,0,3302702,1200,2500,924757,0,NULL,NULL,NULL,135268,101451,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,20827051056,'000000000036','1',59216202,0,0,0,0,59216202,100,100,592162,0,NULL,NULL,NULL,4676349,3507262,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,20827051056,'000000000048','1',33338526,0,0,0,0,33338526,100,100,333385,0,NULL,NULL,NULL,2632769,1974577,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,20827051056,'000000000052','1',127083031,0,0,0,0,127083031,100,100,1270830,0,NULL,NULL,NULL,10035845,7526884,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,20827051056,'000000000060','1',7385982,0,0,0,0,7385982,100,100,73860,0,NULL,NULL,NULL,583277,437458,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,20868691892,'000000000033','1',34763886,0,0,0,0,34763886,100,100,347639,0,NULL,NULL,NULL,2745331,2058998,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,20883281684,'000000000028','1',15297009,0,0,0,0,15297009,100,100,152970,0,NULL,NULL,NULL,1208017,906012,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,23870820429,'000000000026','1',106957316,0,0,0,0,106957316,100,100,1069573,0,NULL,NULL,NULL,7193010,5394758,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,23870820429,'000000000040','1',118280679,0,0,0,0,118280679,100,100,1182807,0,NULL,NULL,NULL,7954520,5965890,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,23870820429,'000000000045','1',24225843,0,0,0,0,24225843,100,100,242258,0,NULL,NULL,NULL,1629218,1221913,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,23870820429,'000000000051','1',20597627,0,0,0,0,20597627,100,100,205976,0,NULL,NULL,NULL,1385216,1038912,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24806888482,'000000000031','1',184345412,0,0,0,0,184345412,100,100,1843454,0,NULL,NULL,NULL,14557900,10918425,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24823606806,'000000000053','1',80532222,0,0,0,0,80532222,100,100,805322,0,NULL,NULL,NULL,6359692,4769769,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24823606806,'000000000055','1',188678973,0,0,0,0,188678973,100,100,1886790,0,NULL,NULL,NULL,14900125,11175094,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24850657854,'000000000043','1',211110114,0,0,0,0,211110114,100,100,2111101,0,NULL,NULL,NULL,16671529,12503647,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24865247644,'000000000057','1',23655938,0,0,0,0,23655938,100,100,236559,0,NULL,NULL,NULL,1868128,1401096,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24879837436,'000000000061','1',243663529,0,0,0,0,243663529,100,100,2436635,0,NULL,NULL,NULL,21847050,16385287,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24892298692,'000000000007','1',11413214,0,0,0,0,11413214,100,100,114132,0,NULL,NULL,NULL,901310,675983,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24894427228,'000000000039','1',166098593,0,0,0,0,166098593,100,100,1660986,0,NULL,NULL,NULL,13116935,9837701,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24894427228,'000000000041','1',230835746,0,0,0,0,230835746,100,100,2308357,0,NULL,NULL,NULL,18229278,13671958,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,24894427228,'000000000044','1',61668689,0,0,0,0,61668689,100,100,616687,0,NULL,NULL,NULL,4870024,3652518,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27803444248,'000000000022','1',68346719,0,0,0,0,68346719,100,100,683467,0,NULL,NULL,NULL,2717735,2038302,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27830495296,'000000000042','1',48793993,0,0,0,0,48793993,100,100,487940,0,NULL,NULL,NULL,17458592,13093944,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27832623828,'000000000032','1',34320332,0,0,0,0,34320332,100,100,343203,0,NULL,NULL,NULL,2710303,2032727,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27832623828,'000000000047','1',12442600,0,0,0,0,12442600,100,100,124426,0,NULL,NULL,NULL,982602,736951,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27832623828,'000000000049','1',136743185,0,0,0,0,136743185,100,100,1367432,0,NULL,NULL,NULL,10798715,8099036,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27845085086,'000000000025','1',106489184,0,0,0,0,106489184,100,100,1064892,0,NULL,NULL,NULL,12628357,9471268,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27861803401,'000000000027','1',43532733,0,0,0,0,43532733,100,100,435327,0,NULL,NULL,NULL,3437814,2578360,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27861803401,'000000000037','1',57821382,0,0,0,0,57821382,100,100,578214,0,NULL,NULL,NULL,4566199,3424650,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27874264666,'000000000046','1',53091250,0,0,0,0,53091250,100,100,530913,0,NULL,NULL,NULL,4192657,3144493,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27888854458,'000000000013','1',15616181,0,0,0,0,15616181,100,100,156162,0,NULL,NULL,NULL,1233222,924916,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,27888854458,'000000000062','1',441535662,0,0,0,0,441535662,100,100,4415357,0,NULL,NULL,NULL,34868413,26151310,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(3,30885410215,'000000000056','1',4064025098,0,0,0,0,4064025098,100,100,40640251,0,NULL,NULL,NULL,146217742,109663307,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,20812461266,'000000000058','3',57710233,0,0,992559,0,56717674,1200,2500,15171978,0,NULL,NULL,NULL,2294787,1721090,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,20812461266,'000000000059','3',12208031,0,0,355574,0,11852457,1200,2500,3318688,0,NULL,NULL,NULL,485440,364080,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,20827051056,'000000000036','1',22203232,0,0,0,0,22203232,100,100,222032,0,NULL,NULL,NULL,1753406,1315055,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,20827051056,'000000000048','1',12293353,0,0,0,0,12293353,100,100,122934,0,NULL,NULL,NULL,970816,728112,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,20827051056,'000000000052','1',124006935,0,0,0,0,124006935,100,100,1240069,0,NULL,NULL,NULL,9792924,7344693,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,20827051056,'000000000060','1',3783064,0,0,0,0,3783064,100,100,37831,0,NULL,NULL,NULL,298751,224064,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,20868691892,'000000000033','1',26698253,0,0,0,0,26698253,100,100,266983,0,NULL,NULL,NULL,2108382,1581286,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,20883281684,'000000000028','1',7835054,0,0,0,0,7835054,100,100,78351,0,NULL,NULL,NULL,618740,464055,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,23870820429,'000000000026','1',99632456,0,0,0,0,99632456,100,100,996325,0,NULL,NULL,NULL,6700404,5025303,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,23870820429,'000000000040','1',114907623,0,0,0,0,114907623,100,100,1149076,0,NULL,NULL,NULL,7727678,5795758,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,23870820429,'000000000045','1',9399059,0,0,0,0,9399059,100,100,93991,0,NULL,NULL,NULL,632098,474074,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,23870820429,'000000000051','1',41779663,0,0,0,0,41779663,100,100,417797,0,NULL,NULL,NULL,2809733,2107300,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24806888482,'000000000031','1',174791698,0,0,0,0,174791698,100,100,1747917,0,NULL,NULL,NULL,13803436,10352577,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24806888482,'000000000063','1',120447750,0,0,0,0,120447750,100,100,1204478,0,NULL,NULL,NULL,9511852,7133889,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24823606806,'000000000053','1',78582908,0,0,0,0,78582908,100,100,785829,0,NULL,NULL,NULL,6205753,4654315,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24823606806,'000000000055','1',184603008,0,0,0,0,184603008,100,100,1846030,0,NULL,NULL,NULL,14578243,10933682,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24850657854,'000000000043','1',203645033,0,0,0,0,203645033,100,100,2036450,0,NULL,NULL,NULL,16082006,12061505,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24865247644,'000000000057','1',60549807,0,0,0,0,60549807,100,100,605498,0,NULL,NULL,NULL,4072048,3054036,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24879837436,'000000000061','1',237335463,0,0,0,0,237335463,100,100,2373355,0,NULL,NULL,NULL,21279671,15959753,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24892298692,'000000000007','1',32251185,0,0,0,0,32251185,100,100,322512,0,NULL,NULL,NULL,2546901,1910176,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24894427228,'000000000039','1',113264834,0,0,0,0,113264834,100,100,1132648,0,NULL,NULL,NULL,8944612,6708459,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24894427228,'000000000041','1',222077762,0,0,0,0,222077762,100,100,2220778,0,NULL,NULL,NULL,17537653,13153240,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,24894427228,'000000000044','1',89668116,0,0,0,0,89668116,100,100,896681,0,NULL,NULL,NULL,7081161,5310870,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27803444248,'000000000022','1',57912348,0,0,0,0,57912348,100,100,579123,0,NULL,NULL,NULL,2302824,1727118,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27830495296,'000000000042','1',42801124,0,0,0,0,42801124,100,100,428011,0,NULL,NULL,NULL,15314331,11485749,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27832623828,'000000000032','1',39821753,0,0,0,0,39821753,100,100,398218,0,NULL,NULL,NULL,3144755,2358566,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27832623828,'000000000047','1',42510628,0,0,0,0,42510628,100,100,425106,0,NULL,NULL,NULL,3357097,2517823,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27832623828,'000000000049','1',133232436,0,0,0,0,133232436,100,100,1332324,0,NULL,NULL,NULL,10521469,7891102,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27845085086,'000000000025','1',98386213,0,0,0,0,98386213,100,100,983862,0,NULL,NULL,NULL,8821380,6616035,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27861803401,'000000000027','1',40831023,0,0,0,0,40831023,100,100,408310,0,NULL,NULL,NULL,3224458,2418343,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27861803401,'000000000037','1',47357168,0,0,0,0,47357168,100,100,473572,0,NULL,NULL,NULL,3739832,2804874,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27861803401,'000000000064','1',367052950,0,0,0,0,367052950,100,100,3670530,0,NULL,NULL,NULL,28986456,21739842,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27874264666,'000000000046','1',57237125,0,0,0,0,57237125,100,100,572371,0,NULL,NULL,NULL,4520060,3390045,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27888854458,'000000000013','1',6816888,0,0,0,0,6816888,100,100,68169,0,NULL,NULL,NULL,538335,403751,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,27888854458,'000000000062','1',434913357,0,0,0,0,434913357,100,100,4349134,0,NULL,NULL,NULL,34345445,25759084,NULL,NULL,NULL);
INSERT INTO "loan_result" VALUES(5,30885410215,'000000000056','1',3877272865,0,0,0,0,3877272865,100,100,38772729,0,NULL,NULL,NULL,139498667,104624000,NULL,NULL,NULL);
CREATE TABLE price_index (
	month INTEGER NOT NULL, 
	value DOUBLE NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_price_index PRIMARY KEY (month)
);
CREATE TABLE reading (
	run_id INTEGER NOT NULL, 
	purpose TEXT NOT NULL, 
	role TEXT NOT NULL, 
	name TEXT NOT NULL, 
	subject TEXT NOT NULL, 
	size BIGINT NOT NULL, 
	value DOUBLE, 
	base DOUBLE, 
	error DOUBLE, 
	p_value DOUBLE, 
	points DOUBLE, 
	cohort INTEGER, 
	independent BOOLEAN, 
	CONSTRAINT pk_reading PRIMARY KEY (run_id, purpose, role, name, subject), 
	CONSTRAINT fk_reading_run_id FOREIGN KEY(run_id) REFERENCES run (id)
)
 WITHOUT ROWID

;
INSERT INTO "reading" VALUES(1,'','','discrepancy_share','',20,0.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(1,'','','herfindahl','',20,3.50121590001710447648e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(1,'','','largest_1','',20,5.78233040008175658286e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(1,'','','largest_10','',20,9.24513157401288587777e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(1,'','','largest_50','',20,1.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(1,'','','nonperforming_coverage','',20,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(1,'','','nonperforming_ratio','',20,0.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'','','arrears_entry','',19,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'','','discrepancy_share','',20,0.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'','','herfindahl','',20,3.44572534347250547526e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'','','largest_1','',20,5.72863986412823655847e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'','','largest_10','',20,9.25922566954133108296e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'','','largest_50','',20,1.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'','','loss_to_provision','',20,4.20401018389144898179e+00,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'','','nonperforming_coverage','',20,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'','','nonperforming_ratio','',20,0.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','characteristic','debt_service_ratio',20,1.34898030411689862084e+00,NULL,NULL,3.60261464853191596367e-04,5.4215625,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','characteristic','max_days_past_due_3m',20,5.28911625926762329896e-01,NULL,NULL,2.1414558896456228898e-02,7.97968749999999893418e+00,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','characteristic','portfolio',20,2.00671940982172625211e+00,NULL,NULL,3.17359577233320272861e-08,-1.75062499999999978683e+01,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','characteristic','worst_level',20,1.521704045826048457e+00,NULL,NULL,9.24973653473872231643e-06,1.1067187500000001066e+01,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','missing','debt_service_ratio',20,0.05,0.0,4.87339717240448180857e-02,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','missing','max_days_past_due_3m',20,0.0,0.0,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','missing','portfolio',20,0.0,0.0,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','missing','worst_level',20,-0.1325,0.1325,5.99332310784259341546e-03,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','psi','',20,1.71413291647314,NULL,NULL,8.68432855349210875567e-05,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','unseen','debt_service_ratio',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','unseen','max_days_past_due_3m',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','unseen','portfolio',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(2,'default','champion','unseen','worst_level',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'','','arrears_entry','',19,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'','','discrepancy_share','',20,0.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'','','herfindahl','',20,3.44572534347250547526e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'','','largest_1','',20,5.72863986412823655847e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'','','largest_10','',20,9.25922566954133108296e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'','','largest_50','',20,1.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'','','loss_to_provision','',20,3.43864137253413737482e+00,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'','','nonperforming_coverage','',20,1.39180477109524236567e+00,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'','','nonperforming_ratio','',20,8.78412582710827449794e-03,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','characteristic','debt_service_ratio',20,1.34898030411689862084e+00,NULL,NULL,3.60261464853191596367e-04,5.4215625,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','characteristic','max_days_past_due_3m',20,5.28911625926762329896e-01,NULL,NULL,2.1414558896456228898e-02,7.97968749999999893418e+00,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','characteristic','portfolio',20,2.00671940982172625211e+00,NULL,NULL,3.17359577233320272861e-08,-1.75062499999999978683e+01,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','characteristic','worst_level',20,1.521704045826048457e+00,NULL,NULL,9.24973653473872231643e-06,1.1067187500000001066e+01,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','missing','debt_service_ratio',20,0.05,0.0,4.87339717240448180857e-02,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','missing','max_days_past_due_3m',20,0.0,0.0,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','missing','portfolio',20,0.0,0.0,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','missing','worst_level',20,-0.1325,0.1325,5.99332310784259341546e-03,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','psi','',20,1.71413291647314,NULL,NULL,8.68432855349210875567e-05,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','unseen','debt_service_ratio',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','unseen','max_days_past_due_3m',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','unseen','portfolio',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(3,'default','champion','unseen','worst_level',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'','','arrears_entry','',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'','','discrepancy_share','',20,0.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'','','herfindahl','',20,3.44572534347250547526e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'','','largest_1','',20,5.72863986412823655847e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'','','largest_10','',20,9.25922566954133108296e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'','','largest_50','',20,1.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'','','loss_to_provision','',20,3.43864137253413737482e+00,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'','','nonperforming_coverage','',20,1.39180477109524236567e+00,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'','','nonperforming_ratio','',20,8.78412582710827449794e-03,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','characteristic','debt_service_ratio',20,1.34898030411689862084e+00,NULL,NULL,3.60261464853191596367e-04,5.4215625,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','characteristic','max_days_past_due_3m',20,5.28911625926762329896e-01,NULL,NULL,2.1414558896456228898e-02,7.97968749999999893418e+00,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','characteristic','portfolio',20,2.00671940982172625211e+00,NULL,NULL,3.17359577233320272861e-08,-1.75062499999999978683e+01,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','characteristic','worst_level',20,1.521704045826048457e+00,NULL,NULL,9.24973653473872231643e-06,1.1067187500000001066e+01,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','missing','debt_service_ratio',20,0.05,0.0,4.87339717240448180857e-02,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','missing','max_days_past_due_3m',20,0.0,0.0,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','missing','portfolio',20,0.0,0.0,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','missing','worst_level',20,-0.1325,0.1325,5.99332310784259341546e-03,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','psi','',20,1.71413291647314,NULL,NULL,8.68432855349210875567e-05,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','psi_month','',20,0.0,NULL,NULL,1.0,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','unseen','debt_service_ratio',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','unseen','max_days_past_due_3m',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','unseen','portfolio',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(4,'default','champion','unseen','worst_level',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'','','arrears_entry','',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'','','discrepancy_share','',20,0.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'','','herfindahl','',20,3.01384688194021699292e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'','','largest_1','',20,5.31437542796814876844e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'','','largest_10','',20,9.15585098946675057796e-01,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'','','largest_50','',20,1.0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'','','loss_to_provision','',20,3.43928121407356890415e+00,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'','','nonperforming_coverage','',20,1.29793969140881415569e+00,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'','','nonperforming_ratio','',20,9.5833313028328738492e-03,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','characteristic','debt_service_ratio',20,1.36498825390873590457e+00,NULL,NULL,3.1576556083056674367e-04,6.12156250000000046185e+00,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','characteristic','max_days_past_due_3m',20,5.28911625926762329896e-01,NULL,NULL,2.1414558896456228898e-02,7.97968749999999893418e+00,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','characteristic','portfolio',20,2.00671940982172625211e+00,NULL,NULL,3.17359577233320272861e-08,-1.75062499999999978683e+01,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','characteristic','worst_level',20,1.521704045826048457e+00,NULL,NULL,9.24973653473872231643e-06,1.1067187500000001066e+01,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','missing','debt_service_ratio',20,0.05,0.0,4.87339717240448180857e-02,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','missing','max_days_past_due_3m',20,0.0,0.0,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','missing','portfolio',20,0.0,0.0,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','missing','worst_level',20,-0.1325,0.1325,5.99332310784259341546e-03,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','psi','',20,1.7685745384132764979e+00,NULL,NULL,5.60193756625973566468e-05,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','psi_month','',20,5.19860385419958909158e-02,NULL,NULL,9.71538991227821724372e-01,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','unseen','debt_service_ratio',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','unseen','max_days_past_due_3m',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','unseen','portfolio',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
INSERT INTO "reading" VALUES(5,'default','champion','unseen','worst_level',20,0.0,NULL,0.0,NULL,NULL,NULL,NULL);
CREATE TABLE rectification (
	id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	available_on DATE NOT NULL, 
	availability TEXT NOT NULL, 
	source_name TEXT NOT NULL, 
	source_sha256 TEXT NOT NULL, 
	file TEXT NOT NULL, 
	replaces_id INTEGER, 
	notices JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_rectification PRIMARY KEY (id), 
	CONSTRAINT fk_rectification_file FOREIGN KEY(file) REFERENCES archive_file (path), 
	CONSTRAINT fk_rectification_replaces_id FOREIGN KEY(replaces_id) REFERENCES rectification (id)
);
CREATE TABLE rectification_total (
	rectification_id INTEGER NOT NULL, 
	period INTEGER NOT NULL, 
	rows BIGINT NOT NULL, 
	deletions BIGINT NOT NULL, 
	CONSTRAINT pk_rectification_total PRIMARY KEY (rectification_id, period), 
	CONSTRAINT fk_rectification_total_rectification_id FOREIGN KEY(rectification_id) REFERENCES rectification (id)
)
 WITHOUT ROWID

;
CREATE TABLE reopening (
	closing_id INTEGER NOT NULL, 
	reason TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, requested_by TEXT, 
	CONSTRAINT pk_reopening PRIMARY KEY (closing_id), 
	CONSTRAINT fk_reopening_closing_id FOREIGN KEY(closing_id) REFERENCES closing (id)
);
INSERT INTO "reopening" VALUES(2,'Synthetic correction','2026-04-30 12:10:32.000000','synthetic',NULL);
CREATE TABLE "run" (
	id INTEGER NOT NULL, 
	as_of DATE NOT NULL, 
	book_id INTEGER NOT NULL, 
	delivery_id INTEGER, 
	next_delivery_id INTEGER, 
	prior_run_id INTEGER, 
	rulebook TEXT NOT NULL, 
	settings TEXT NOT NULL, 
	inputs TEXT NOT NULL, 
	program_version TEXT NOT NULL, 
	notices JSON NOT NULL, 
	debtors_file TEXT, 
	loans_file TEXT, 
	features_file TEXT, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	in_database BOOLEAN DEFAULT 0 NOT NULL, 
	allowances_file TEXT, 
	CONSTRAINT pk_run PRIMARY KEY (id), 
	CONSTRAINT fk_run_loans_file FOREIGN KEY(loans_file) REFERENCES archive_file (path), 
	CONSTRAINT fk_run_features_file FOREIGN KEY(features_file) REFERENCES archive_file (path), 
	CONSTRAINT fk_run_book_id FOREIGN KEY(book_id) REFERENCES book (id), 
	CONSTRAINT fk_run_debtors_file FOREIGN KEY(debtors_file) REFERENCES archive_file (path), 
	CONSTRAINT fk_run_prior_run_id FOREIGN KEY(prior_run_id) REFERENCES run (id), 
	CONSTRAINT fk_run_settings FOREIGN KEY(settings) REFERENCES document (sha256), 
	CONSTRAINT fk_run_delivery_id FOREIGN KEY(delivery_id) REFERENCES delivery (id), 
	CONSTRAINT fk_run_next_delivery_id FOREIGN KEY(next_delivery_id) REFERENCES delivery (id), 
	CONSTRAINT fk_run_inputs FOREIGN KEY(inputs) REFERENCES document (sha256), 
	CONSTRAINT fk_run_rulebook FOREIGN KEY(rulebook) REFERENCES document (sha256), 
	CONSTRAINT fk_run_allowances_file FOREIGN KEY(allowances_file) REFERENCES archive_file (path)
);
INSERT INTO "run" VALUES(1,'2026-01-31',1,1,2,NULL,'17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594','4f08f0a4ef44bcc817da532edef93629ccfac04e45f386cd17908c0bc22258a9','368dcbedde0964f94d933ea5bd5df6438addce097308f35f104642078cb3e2f7','0.2.0','[{"code": "doubt_unused_rate", "message": "Unsettled doubt. No loan uses the rate of USD. If some are in that currency, their amounts were taken to be pesos. If there are none: --accept unused_rate.", "values": {"sheet": "", "header": ""}, "said": {"template": "Unsettled doubt. {text}", "values": {"text": {"template": "{part0}{between}{part1}{between}{part2}", "values": {"part0": {"template": "No loan uses the rate of {codes}.", "values": {"codes": "USD"}}, "part1": {"template": "If some are in that currency, their amounts were taken to be pesos.", "values": {}}, "part2": {"template": "{part0}{between}{part1}", "values": {"part0": {"template": "{part0}", "values": {"part0": {"template": "{label}: {flags}", "values": {"label": {"template": "If there are none", "values": {}}, "flags": "--accept unused_rate"}}, "between": ". "}}, "part1": ".", "between": ""}}, "between": " "}}}}}]','runs/2026-01-31-debtors-904c3bb3ab2ded85.parquet','runs/2026-01-31-loans-76ae0a57b2f84d3f.parquet',NULL,'2026-04-30 12:09:41.000000','synthetic',1,NULL);
INSERT INTO "run" VALUES(2,'2026-02-28',2,2,3,1,'17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594','4f08f0a4ef44bcc817da532edef93629ccfac04e45f386cd17908c0bc22258a9','7c28580b40eabf60ac4e4e99d19030ef722e0c8253651f265a8bba966e3b4a5d','0.2.0','[{"code": "doubt_unused_rate", "message": "Unsettled doubt. No loan uses the rate of USD. If some are in that currency, their amounts were taken to be pesos. If there are none: --accept unused_rate.", "values": {"sheet": "", "header": ""}, "said": {"template": "Unsettled doubt. {text}", "values": {"text": {"template": "{part0}{between}{part1}{between}{part2}", "values": {"part0": {"template": "No loan uses the rate of {codes}.", "values": {"codes": "USD"}}, "part1": {"template": "If some are in that currency, their amounts were taken to be pesos.", "values": {}}, "part2": {"template": "{part0}{between}{part1}", "values": {"part0": {"template": "{part0}", "values": {"part0": {"template": "{label}: {flags}", "values": {"label": {"template": "If there are none", "values": {}}, "flags": "--accept unused_rate"}}, "between": ". "}}, "part1": ".", "between": ""}}, "between": " "}}}}}, {"code": "score_missing_values", "message": "debt_service_ratio: 1 row(s) have no value, which never happened in development, and got its fallback points.", "values": {"characteristic": "debt_service_ratio", "count": 1}, "said": {"template": "{key}: {count:,} row(s) have {cause}, and got its fallback points.", "values": {"key": "debt_service_ratio", "count": 1, "cause": {"template": "no value, which never happened in development", "values": {}}}}}, {"code": "look_back_short", "message": "The cards look back twelve months, and only 2 are stored.", "values": {"months": 2}, "said": {"template": "The cards look back twelve months, and only {months} are stored.", "values": {"months": 2}}}, {"code": "allowance_segments_unused", "message": "No loan is in these segments of the allowance model: Documentos, Hipotecario. A loan whose product is spelt otherwise takes the whole book''s figures.", "values": {"segments": "Documentos, Hipotecario", "column": "product"}, "said": {"template": "No loan is in these segments of the allowance model: {segments}. A loan whose {column} is spelt otherwise takes the whole book''s figures.", "values": {"segments": {"template": "{part0}{between}{part1}", "values": {"part0": "Documentos", "part1": "Hipotecario", "between": ", "}}, "column": "product"}}}]','runs/2026-02-28-debtors-79ebe8d5792a2b34.parquet','runs/2026-02-28-loans-3b1350d8a41f2051.parquet','runs/2026-02-28-features-c72b63b98b13d571.parquet','2026-04-30 12:10:18.000000','synthetic',1,'runs/2026-02-28-allowances-717638f962af6d35.parquet');
INSERT INTO "run" VALUES(3,'2026-02-28',2,2,3,1,'17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594','4f08f0a4ef44bcc817da532edef93629ccfac04e45f386cd17908c0bc22258a9','89911210ad8d03aef51742a268465d60309e02f497411df571eb3f122fcc8228','0.2.0','[{"code": "doubt_unused_rate", "message": "Unsettled doubt. No loan uses the rate of USD. If some are in that currency, their amounts were taken to be pesos. If there are none: --accept unused_rate.", "values": {"sheet": "", "header": ""}, "said": {"template": "Unsettled doubt. {text}", "values": {"text": {"template": "{part0}{between}{part1}{between}{part2}", "values": {"part0": {"template": "No loan uses the rate of {codes}.", "values": {"codes": "USD"}}, "part1": {"template": "If some are in that currency, their amounts were taken to be pesos.", "values": {}}, "part2": {"template": "{part0}{between}{part1}", "values": {"part0": {"template": "{part0}", "values": {"part0": {"template": "{label}: {flags}", "values": {"label": {"template": "If there are none", "values": {}}, "flags": "--accept unused_rate"}}, "between": ". "}}, "part1": ".", "between": ""}}, "between": " "}}}}}, {"code": "score_missing_values", "message": "debt_service_ratio: 1 row(s) have no value, which never happened in development, and got its fallback points.", "values": {"characteristic": "debt_service_ratio", "count": 1}, "said": {"template": "{key}: {count:,} row(s) have {cause}, and got its fallback points.", "values": {"key": "debt_service_ratio", "count": 1, "cause": {"template": "no value, which never happened in development", "values": {}}}}}, {"code": "look_back_short", "message": "The cards look back twelve months, and only 2 are stored.", "values": {"months": 2}, "said": {"template": "The cards look back twelve months, and only {months} are stored.", "values": {"months": 2}}}, {"code": "allowance_segments_unused", "message": "No loan is in these segments of the allowance model: Documentos, Hipotecario. A loan whose product is spelt otherwise takes the whole book''s figures.", "values": {"segments": "Documentos, Hipotecario", "column": "product"}, "said": {"template": "No loan is in these segments of the allowance model: {segments}. A loan whose {column} is spelt otherwise takes the whole book''s figures.", "values": {"segments": {"template": "{part0}{between}{part1}", "values": {"part0": "Documentos", "part1": "Hipotecario", "between": ", "}}, "column": "product"}}}]','runs/2026-02-28-debtors-a5f28446c5ae91dc.parquet','runs/2026-02-28-loans-0ad5705f38c60681.parquet','runs/2026-02-28-features-c72b63b98b13d571.parquet','2026-04-30 12:10:43.000000','synthetic',1,'runs/2026-02-28-allowances-4ca077bb51a255ce.parquet');
INSERT INTO "run" VALUES(4,'2026-03-15',2,3,4,3,'17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594','4f08f0a4ef44bcc817da532edef93629ccfac04e45f386cd17908c0bc22258a9','4a1eba63cc9987e235f61935c454ec84202936ab5038cc34a0b4c17ee49750df','0.2.0','[{"code": "doubt_unused_rate", "message": "Unsettled doubt. No loan uses the rate of USD. If some are in that currency, their amounts were taken to be pesos. If there are none: --accept unused_rate.", "values": {"sheet": "", "header": ""}, "said": {"template": "Unsettled doubt. {text}", "values": {"text": {"template": "{part0}{between}{part1}{between}{part2}", "values": {"part0": {"template": "No loan uses the rate of {codes}.", "values": {"codes": "USD"}}, "part1": {"template": "If some are in that currency, their amounts were taken to be pesos.", "values": {}}, "part2": {"template": "{part0}{between}{part1}", "values": {"part0": {"template": "{part0}", "values": {"part0": {"template": "{label}: {flags}", "values": {"label": {"template": "If there are none", "values": {}}, "flags": "--accept unused_rate"}}, "between": ". "}}, "part1": ".", "between": ""}}, "between": " "}}}}}, {"code": "book_older", "message": "The book is as of 2026-02-28: balances and days past due are those of that date.", "values": {"book_as_of": "2026-02-28"}, "said": {"template": "The book is as of {book_as_of}: balances and days past due are those of that date.", "values": {"book_as_of": {"day": "2026-02-28"}}}}, {"code": "score_missing_values", "message": "debt_service_ratio: 1 row(s) have no value, which never happened in development, and got its fallback points.", "values": {"characteristic": "debt_service_ratio", "count": 1}, "said": {"template": "{key}: {count:,} row(s) have {cause}, and got its fallback points.", "values": {"key": "debt_service_ratio", "count": 1, "cause": {"template": "no value, which never happened in development", "values": {}}}}}, {"code": "look_back_short", "message": "The cards look back twelve months, and only 3 are stored.", "values": {"months": 3}, "said": {"template": "The cards look back twelve months, and only {months} are stored.", "values": {"months": 3}}}, {"code": "allowance_segments_unused", "message": "No loan is in these segments of the allowance model: Documentos, Hipotecario. A loan whose product is spelt otherwise takes the whole book''s figures.", "values": {"segments": "Documentos, Hipotecario", "column": "product"}, "said": {"template": "No loan is in these segments of the allowance model: {segments}. A loan whose {column} is spelt otherwise takes the whole book''s figures.", "values": {"segments": {"template": "{part0}{between}{part1}", "values": {"part0": "Documentos", "part1": "Hipotecario", "between": ", "}}, "column": "product"}}}]','runs/2026-03-15-debtors-39d7d83b075a46ad.parquet','runs/2026-03-15-loans-0ad5705f38c60681.parquet','runs/2026-03-15-features-c72b63b98b13d571.parquet','2026-04-30 12:10:57.000000','synthetic',0,'runs/2026-03-15-allowances-84724615a7b3a71c.parquet');
INSERT INTO "run" VALUES(5,'2026-03-31',3,3,4,3,'17292175cf9da9dc907dc88da81c4cfa29ec7acb876f3700520db5b8c8210594','4f08f0a4ef44bcc817da532edef93629ccfac04e45f386cd17908c0bc22258a9','b1ffcffc74e17fa96258b79b6cbb97ab8146d942926ddb2a2d6b2ce4afd46d29','0.2.0','[{"code": "doubt_unused_rate", "message": "Unsettled doubt. No loan uses the rate of USD. If some are in that currency, their amounts were taken to be pesos. If there are none: --accept unused_rate.", "values": {"sheet": "", "header": ""}, "said": {"template": "Unsettled doubt. {text}", "values": {"text": {"template": "{part0}{between}{part1}{between}{part2}", "values": {"part0": {"template": "No loan uses the rate of {codes}.", "values": {"codes": "USD"}}, "part1": {"template": "If some are in that currency, their amounts were taken to be pesos.", "values": {}}, "part2": {"template": "{part0}{between}{part1}", "values": {"part0": {"template": "{part0}", "values": {"part0": {"template": "{label}: {flags}", "values": {"label": {"template": "If there are none", "values": {}}, "flags": "--accept unused_rate"}}, "between": ". "}}, "part1": ".", "between": ""}}, "between": " "}}}}}, {"code": "score_missing_values", "message": "debt_service_ratio: 1 row(s) have no value, which never happened in development, and got its fallback points.", "values": {"characteristic": "debt_service_ratio", "count": 1}, "said": {"template": "{key}: {count:,} row(s) have {cause}, and got its fallback points.", "values": {"key": "debt_service_ratio", "count": 1, "cause": {"template": "no value, which never happened in development", "values": {}}}}}, {"code": "look_back_short", "message": "The cards look back twelve months, and only 3 are stored.", "values": {"months": 3}, "said": {"template": "The cards look back twelve months, and only {months} are stored.", "values": {"months": 3}}}, {"code": "allowance_segments_unused", "message": "No loan is in these segments of the allowance model: Documentos, Hipotecario. A loan whose product is spelt otherwise takes the whole book''s figures.", "values": {"segments": "Documentos, Hipotecario", "column": "product"}, "said": {"template": "No loan is in these segments of the allowance model: {segments}. A loan whose {column} is spelt otherwise takes the whole book''s figures.", "values": {"segments": {"template": "{part0}{between}{part1}", "values": {"part0": "Documentos", "part1": "Hipotecario", "between": ", "}}, "column": "product"}}}]','runs/2026-03-31-debtors-73875b07a3f3f7e7.parquet','runs/2026-03-31-loans-c1ba4e0d7f79d89d.parquet','runs/2026-03-31-features-ee20dfd40116cce7.parquet','2026-04-30 12:11:12.000000','synthetic',1,'runs/2026-03-31-allowances-ee314b40254408cf.parquet');
CREATE TABLE run_allowance (
	run_id INTEGER NOT NULL, 
	dimension TEXT NOT NULL, 
	value TEXT NOT NULL, 
	stage SMALLINT NOT NULL, 
	loans BIGINT NOT NULL, 
	exposure BIGINT NOT NULL, 
	allowance BIGINT NOT NULL, 
	CONSTRAINT pk_run_allowance PRIMARY KEY (run_id, dimension, value, stage), 
	CONSTRAINT fk_run_allowance_run_id FOREIGN KEY(run_id) REFERENCES run (id)
)
 WITHOUT ROWID

;
INSERT INTO "run_allowance" VALUES(2,'reason','performing',1,34,7302670962,112253149);
INSERT INTO "run_allowance" VALUES(2,'segment','',1,34,7302670962,112253149);
INSERT INTO "run_allowance" VALUES(3,'reason','category',2,2,76155454,15353729);
INSERT INTO "run_allowance" VALUES(3,'reason','performing',1,32,7226515508,107678373);
INSERT INTO "run_allowance" VALUES(3,'segment','',1,32,7226515508,107678373);
INSERT INTO "run_allowance" VALUES(3,'segment','',2,2,76155454,15353729);
INSERT INTO "run_allowance" VALUES(4,'movement','closing',1,0,0,107433467);
INSERT INTO "run_allowance" VALUES(4,'movement','closing',2,0,0,15186672);
INSERT INTO "run_allowance" VALUES(4,'movement','closing',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','model_changes',1,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','model_changes',2,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','model_changes',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','new_loans',1,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','new_loans',2,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','new_loans',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','opening',1,0,0,107678373);
INSERT INTO "run_allowance" VALUES(4,'movement','opening',2,0,0,15353729);
INSERT INTO "run_allowance" VALUES(4,'movement','opening',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','remeasurement',1,0,0,-244906);
INSERT INTO "run_allowance" VALUES(4,'movement','remeasurement',2,0,0,-167057);
INSERT INTO "run_allowance" VALUES(4,'movement','remeasurement',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','repayments',1,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','repayments',2,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','repayments',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','to_stage_1',1,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','to_stage_1',2,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','to_stage_1',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','to_stage_2',1,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','to_stage_2',2,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','to_stage_2',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','to_stage_3',1,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','to_stage_3',2,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','to_stage_3',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','write_offs',1,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','write_offs',2,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'movement','write_offs',3,0,0,0);
INSERT INTO "run_allowance" VALUES(4,'reason','category',2,2,76155454,15186672);
INSERT INTO "run_allowance" VALUES(4,'reason','performing',1,32,7226515508,107433467);
INSERT INTO "run_allowance" VALUES(4,'segment','',1,32,7226515508,107433467);
INSERT INTO "run_allowance" VALUES(4,'segment','',2,2,76155454,15186672);
INSERT INTO "run_allowance" VALUES(5,'movement','closing',1,0,0,115646523);
INSERT INTO "run_allowance" VALUES(5,'movement','closing',2,0,0,15918680);
INSERT INTO "run_allowance" VALUES(5,'movement','closing',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','model_changes',1,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','model_changes',2,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','model_changes',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','new_loans',1,0,0,11150128);
INSERT INTO "run_allowance" VALUES(5,'movement','new_loans',2,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','new_loans',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','opening',1,0,0,107678373);
INSERT INTO "run_allowance" VALUES(5,'movement','opening',2,0,0,15353729);
INSERT INTO "run_allowance" VALUES(5,'movement','opening',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','remeasurement',1,0,0,2317671);
INSERT INTO "run_allowance" VALUES(5,'movement','remeasurement',2,0,0,808109);
INSERT INTO "run_allowance" VALUES(5,'movement','remeasurement',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','repayments',1,0,0,-5499649);
INSERT INTO "run_allowance" VALUES(5,'movement','repayments',2,0,0,-243158);
INSERT INTO "run_allowance" VALUES(5,'movement','repayments',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','to_stage_1',1,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','to_stage_1',2,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','to_stage_1',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','to_stage_2',1,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','to_stage_2',2,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','to_stage_2',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','to_stage_3',1,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','to_stage_3',2,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','to_stage_3',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','write_offs',1,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','write_offs',2,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'movement','write_offs',3,0,0,0);
INSERT INTO "run_allowance" VALUES(5,'reason','category',2,2,79792094,15918680);
INSERT INTO "run_allowance" VALUES(5,'reason','performing',1,34,7426316424,115646523);
INSERT INTO "run_allowance" VALUES(5,'segment','',1,34,7426316424,115646523);
INSERT INTO "run_allowance" VALUES(5,'segment','',2,2,79792094,15918680);
CREATE TABLE run_card (
	run_id INTEGER NOT NULL, 
	purpose TEXT NOT NULL, 
	role TEXT NOT NULL, 
	card_id INTEGER NOT NULL, 
	debtors BIGINT NOT NULL, 
	psi DOUBLE, 
	CONSTRAINT pk_run_card PRIMARY KEY (run_id, purpose, role), 
	CONSTRAINT fk_run_card_card_id FOREIGN KEY(card_id) REFERENCES card (id), 
	CONSTRAINT fk_run_card_run_id FOREIGN KEY(run_id) REFERENCES run (id)
);
INSERT INTO "run_card" VALUES(2,'default','champion',1,20,1.71413291647314);
INSERT INTO "run_card" VALUES(3,'default','champion',1,20,1.71413291647314);
INSERT INTO "run_card" VALUES(4,'default','champion',1,20,1.71413291647314);
INSERT INTO "run_card" VALUES(5,'default','champion',1,20,1.7685745384132764979e+00);
CREATE TABLE run_flow (
	run_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	origin TEXT NOT NULL, 
	destination TEXT NOT NULL, 
	count BIGINT NOT NULL, 
	exposure BIGINT NOT NULL, 
	provision BIGINT NOT NULL, 
	CONSTRAINT pk_run_flow PRIMARY KEY (run_id, kind, origin, destination), 
	CONSTRAINT fk_run_flow_run_id FOREIGN KEY(run_id) REFERENCES run (id)
)
 WITHOUT ROWID

;
INSERT INTO "run_flow" VALUES(1,'next_category','1','1',19,7270448545,0);
INSERT INTO "run_flow" VALUES(1,'next_category','2a','2a',1,71466654,0);
INSERT INTO "run_flow" VALUES(1,'next_discrepancy','free','free',20,7341915199,0);
INSERT INTO "run_flow" VALUES(2,'arrears','1','1',19,7045429408,-2250191);
INSERT INTO "run_flow" VALUES(2,'arrears','2a','1',1,48793993,-4872059);
INSERT INTO "run_flow" VALUES(2,'category','1','1',19,7045429408,-2250191);
INSERT INTO "run_flow" VALUES(2,'category','2a','1',1,48793993,-4872059);
INSERT INTO "run_flow" VALUES(2,'discrepancy','free','free',20,7094223401,-7122250);
INSERT INTO "run_flow" VALUES(2,'next_category','1','1',20,7094223401,0);
INSERT INTO "run_flow" VALUES(2,'next_discrepancy','free','free',20,7094223401,0);
INSERT INTO "run_flow" VALUES(2,'rating','','A',3,4194688368,-1968456);
INSERT INTO "run_flow" VALUES(2,'rating','','B',1,270061465,135508);
INSERT INTO "run_flow" VALUES(2,'rating','','C',14,2474190391,-338954);
INSERT INTO "run_flow" VALUES(2,'rating','','D',1,106489184,-78289);
INSERT INTO "run_flow" VALUES(2,'rating','','E',1,48793993,-4872059);
INSERT INTO "run_flow" VALUES(2,'roll_forward','ageing','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','balances','',34,0,-3940641);
INSERT INTO "run_flow" VALUES(2,'roll_forward','collateral','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','discrepancy_changes','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','discrepancy_entries','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','discrepancy_exits','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','exits','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','new_loans','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','overrides','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','own_downgrades','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','own_upgrades','',1,0,-3171609);
INSERT INTO "run_flow" VALUES(2,'roll_forward','rule_changes','',0,0,0);
INSERT INTO "run_flow" VALUES(2,'roll_forward','write_offs','',1,0,-10000);
INSERT INTO "run_flow" VALUES(3,'arrears','1','1',19,7045429408,13540049);
INSERT INTO "run_flow" VALUES(3,'arrears','2a','1',1,48793993,-4872059);
INSERT INTO "run_flow" VALUES(3,'category','1','1',18,6983112857,-2195678);
INSERT INTO "run_flow" VALUES(3,'category','1','3',1,62316551,15735727);
INSERT INTO "run_flow" VALUES(3,'category','2a','1',1,48793993,-4872059);
INSERT INTO "run_flow" VALUES(3,'discrepancy','free','free',20,7094223401,8667990);
INSERT INTO "run_flow" VALUES(3,'next_category','1','1',19,7031906850,0);
INSERT INTO "run_flow" VALUES(3,'next_category','3','3',1,62316551,0);
INSERT INTO "run_flow" VALUES(3,'next_discrepancy','free','free',20,7094223401,0);
INSERT INTO "run_flow" VALUES(3,'rating','','A',3,4194688368,13821784);
INSERT INTO "run_flow" VALUES(3,'rating','','B',1,270061465,135508);
INSERT INTO "run_flow" VALUES(3,'rating','','C',14,2474190391,-338954);
INSERT INTO "run_flow" VALUES(3,'rating','','D',1,106489184,-78289);
INSERT INTO "run_flow" VALUES(3,'rating','','E',1,48793993,-4872059);
INSERT INTO "run_flow" VALUES(3,'roll_forward','ageing','',0,0,0);
INSERT INTO "run_flow" VALUES(3,'roll_forward','balances','',34,0,-3940641);
INSERT INTO "run_flow" VALUES(3,'roll_forward','collateral','',0,0,0);
INSERT INTO "run_flow" VALUES(3,'roll_forward','discrepancy_changes','',0,0,0);
INSERT INTO "run_flow" VALUES(3,'roll_forward','discrepancy_entries','',0,0,0);
INSERT INTO "run_flow" VALUES(3,'roll_forward','discrepancy_exits','',0,0,0);
INSERT INTO "run_flow" VALUES(3,'roll_forward','exits','',0,0,0);
INSERT INTO "run_flow" VALUES(3,'roll_forward','new_loans','',0,0,0);
INSERT INTO "run_flow" VALUES(3,'roll_forward','overrides','',2,0,15790240);
INSERT INTO "run_flow" VALUES(3,'roll_forward','own_downgrades','',0,0,0);
INSERT INTO "run_flow" VALUES(3,'roll_forward','own_upgrades','',1,0,-3171609);
INSERT INTO "run_flow" VALUES(3,'roll_forward','rule_changes','',0,0,0);
INSERT INTO "run_flow" VALUES(3,'roll_forward','write_offs','',1,0,-10000);
INSERT INTO "run_flow" VALUES(4,'arrears','1','1',20,7094223401,0);
INSERT INTO "run_flow" VALUES(4,'category','1','1',19,7031906850,0);
INSERT INTO "run_flow" VALUES(4,'category','3','3',1,62316551,0);
INSERT INTO "run_flow" VALUES(4,'discrepancy','free','free',20,7094223401,0);
INSERT INTO "run_flow" VALUES(4,'next_category','1','1',19,7031906850,0);
INSERT INTO "run_flow" VALUES(4,'next_category','3','3',1,62316551,0);
INSERT INTO "run_flow" VALUES(4,'next_discrepancy','free','free',20,7094223401,0);
INSERT INTO "run_flow" VALUES(4,'rating','A','A',3,4194688368,0);
INSERT INTO "run_flow" VALUES(4,'rating','B','B',1,270061465,0);
INSERT INTO "run_flow" VALUES(4,'rating','C','C',14,2474190391,0);
INSERT INTO "run_flow" VALUES(4,'rating','D','D',1,106489184,0);
INSERT INTO "run_flow" VALUES(4,'rating','E','E',1,48793993,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','ageing','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','balances','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','collateral','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','discrepancy_changes','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','discrepancy_entries','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','discrepancy_exits','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','exits','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','new_loans','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','overrides','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','own_downgrades','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','own_upgrades','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','rule_changes','',0,0,0);
INSERT INTO "run_flow" VALUES(4,'roll_forward','write_offs','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'arrears','1','1',20,7295820398,4017217);
INSERT INTO "run_flow" VALUES(5,'category','1','1',19,7225902134,1939957);
INSERT INTO "run_flow" VALUES(5,'category','3','3',1,69918264,2077260);
INSERT INTO "run_flow" VALUES(5,'discrepancy','free','free',20,7295820398,4017217);
INSERT INTO "run_flow" VALUES(5,'next_category','1','1',19,7225902134,0);
INSERT INTO "run_flow" VALUES(5,'next_category','3','3',1,69918264,0);
INSERT INTO "run_flow" VALUES(5,'next_discrepancy','free','free',20,7295820398,0);
INSERT INTO "run_flow" VALUES(5,'rating','A','A',3,4005103477,105394);
INSERT INTO "run_flow" VALUES(5,'rating','B','B',1,265718801,-43425);
INSERT INTO "run_flow" VALUES(5,'rating','C','B',1,60549807,368939);
INSERT INTO "run_flow" VALUES(5,'rating','C','C',13,2823260976,3727268);
INSERT INTO "run_flow" VALUES(5,'rating','D','C',1,98386213,-81030);
INSERT INTO "run_flow" VALUES(5,'rating','E','E',1,42801124,-59929);
INSERT INTO "run_flow" VALUES(5,'roll_forward','ageing','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','balances','',34,0,-857791);
INSERT INTO "run_flow" VALUES(5,'roll_forward','collateral','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','discrepancy_changes','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','discrepancy_entries','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','discrepancy_exits','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','exits','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','new_loans','',2,0,4875008);
INSERT INTO "run_flow" VALUES(5,'roll_forward','overrides','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','own_downgrades','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','own_upgrades','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','rule_changes','',0,0,0);
INSERT INTO "run_flow" VALUES(5,'roll_forward','write_offs','',0,0,0);
CREATE TABLE run_total (
	run_id INTEGER NOT NULL, 
	dimension TEXT NOT NULL, 
	value TEXT NOT NULL, 
	category TEXT NOT NULL, 
	debtors BIGINT NOT NULL, 
	loans BIGINT NOT NULL, 
	principal BIGINT NOT NULL, 
	accrued_interest BIGINT NOT NULL, 
	exposure BIGINT NOT NULL, 
	exempt BIGINT NOT NULL, 
	part_a BIGINT NOT NULL, 
	part_interest BIGINT NOT NULL, 
	part_b BIGINT NOT NULL, 
	part_rest BIGINT NOT NULL, 
	provision BIGINT NOT NULL, 
	discrepancy_cost BIGINT NOT NULL, 
	gross_expected_loss BIGINT NOT NULL, 
	expected_loss BIGINT NOT NULL, 
	expected_extra_provision BIGINT NOT NULL, 
	ifrs9_loans BIGINT NOT NULL, 
	ifrs9_allowance BIGINT NOT NULL, 
	ifrs9_provision BIGINT NOT NULL, 
	CONSTRAINT pk_run_total PRIMARY KEY (run_id, dimension, value, category), 
	CONSTRAINT fk_run_total_run_id FOREIGN KEY(run_id) REFERENCES run (id)
)
 WITHOUT ROWID

;
INSERT INTO "run_total" VALUES(1,'all','','1',19,33,7145999948,124448597,7270448545,0,0,0,0,7270448545,72704484,0,0,0,0,33,87245384,72704484);
INSERT INTO "run_total" VALUES(1,'all','','2a',1,1,63525915,7940739,71466654,0,0,0,0,71466654,5359999,0,0,0,0,1,8575999,5359999);
INSERT INTO "run_total" VALUES(1,'branch','Casa central','1',4,8,760521647,15802573,776324220,0,0,0,0,776324220,7763242,0,0,0,0,8,9315891,7763242);
INSERT INTO "run_total" VALUES(1,'branch','Digital','1',2,4,482197593,10562663,492760256,0,0,0,0,492760256,4927602,0,0,0,0,4,5913123,4927602);
INSERT INTO "run_total" VALUES(1,'branch','Este','1',1,3,166863584,3284345,170147929,0,0,0,0,170147929,1701479,0,0,0,0,3,2041776,1701479);
INSERT INTO "run_total" VALUES(1,'branch','Este','2a',1,1,63525915,7940739,71466654,0,0,0,0,71466654,5359999,0,0,0,0,1,8575999,5359999);
INSERT INTO "run_total" VALUES(1,'branch','Norte','1',2,3,152893601,3482220,156375821,0,0,0,0,156375821,1563758,0,0,0,0,3,1876510,1563758);
INSERT INTO "run_total" VALUES(1,'branch','Oeste','1',1,1,4182598961,62738984,4245337945,0,0,0,0,4245337945,42453379,0,0,0,0,1,50944055,42453379);
INSERT INTO "run_total" VALUES(1,'branch','Puerto','1',3,3,277771280,7115137,284886417,0,0,0,0,284886417,2848864,0,0,0,0,3,3418637,2848864);
INSERT INTO "run_total" VALUES(1,'branch','Sierra','1',1,4,269173657,6424713,275598370,0,0,0,0,275598370,2755984,0,0,0,0,4,3307181,2755984);
INSERT INTO "run_total" VALUES(1,'branch','Sur','1',5,7,853979625,15037962,869017587,0,0,0,0,869017587,8690176,0,0,0,0,7,10428211,8690176);
INSERT INTO "run_total" VALUES(1,'collateral','none','1',19,33,7145999948,124448597,7270448545,0,0,0,0,7270448545,72704484,0,0,0,0,33,87245384,72704484);
INSERT INTO "run_total" VALUES(1,'collateral','none','2a',1,1,63525915,7940739,71466654,0,0,0,0,71466654,5359999,0,0,0,0,1,8575999,5359999);
INSERT INTO "run_total" VALUES(1,'currency','ARS','1',19,33,7145999948,124448597,7270448545,0,0,0,0,7270448545,72704484,0,0,0,0,33,87245384,72704484);
INSERT INTO "run_total" VALUES(1,'currency','ARS','2a',1,1,63525915,7940739,71466654,0,0,0,0,71466654,5359999,0,0,0,0,1,8575999,5359999);
INSERT INTO "run_total" VALUES(1,'own_category','1','1',19,33,7145999948,124448597,7270448545,0,0,0,0,7270448545,72704484,0,0,0,0,33,87245384,72704484);
INSERT INTO "run_total" VALUES(1,'own_category','2a','2a',1,1,63525915,7940739,71466654,0,0,0,0,71466654,5359999,0,0,0,0,1,8575999,5359999);
INSERT INTO "run_total" VALUES(1,'portfolio','commercial','1',1,1,4182598961,62738984,4245337945,0,0,0,0,4245337945,42453379,0,0,0,0,1,50944055,42453379);
INSERT INTO "run_total" VALUES(1,'portfolio','consumer','1',18,32,2963400987,61709613,3025110600,0,0,0,0,3025110600,30251105,0,0,0,0,32,36301329,30251105);
INSERT INTO "run_total" VALUES(1,'portfolio','consumer','2a',1,1,63525915,7940739,71466654,0,0,0,0,71466654,5359999,0,0,0,0,1,8575999,5359999);
INSERT INTO "run_total" VALUES(1,'product','Adelanto de haberes','1',1,1,10553495,263837,10817332,0,0,0,0,10817332,108173,0,0,0,0,1,129808,108173);
INSERT INTO "run_total" VALUES(1,'product','Capital de trabajo','1',1,1,4182598961,62738984,4245337945,0,0,0,0,4245337945,42453379,0,0,0,0,1,50944055,42453379);
INSERT INTO "run_total" VALUES(1,'product','Préstamo con descuento de haberes','1',12,13,2021971439,35384502,2057355941,0,0,0,0,2057355941,20573560,0,0,0,0,13,24688272,20573560);
INSERT INTO "run_total" VALUES(1,'product','Préstamo personal','1',4,4,373001591,9325040,382326631,0,0,0,0,382326631,3823266,0,0,0,0,4,4587920,3823266);
INSERT INTO "run_total" VALUES(1,'product','Préstamo personal','2a',1,1,63525915,7940739,71466654,0,0,0,0,71466654,5359999,0,0,0,0,1,8575999,5359999);
INSERT INTO "run_total" VALUES(1,'product','Tarjeta de crédito','1',9,14,557874462,16736234,574610696,0,0,0,0,574610696,5746106,0,0,0,0,14,6895329,5746106);
INSERT INTO "run_total" VALUES(1,'reason','arrears','1',19,33,7145999948,124448597,7270448545,0,0,0,0,7270448545,72704484,0,0,0,0,33,87245384,72704484);
INSERT INTO "run_total" VALUES(1,'reason','arrears','2a',1,1,63525915,7940739,71466654,0,0,0,0,71466654,5359999,0,0,0,0,1,8575999,5359999);
INSERT INTO "run_total" VALUES(1,'review','later','1',1,1,4182598961,62738984,4245337945,0,0,0,0,4245337945,42453379,0,0,0,0,1,50944055,42453379);
INSERT INTO "run_total" VALUES(1,'vintage','2023-05','1',1,1,40014198,1200426,41214624,0,0,0,0,41214624,412146,0,0,0,0,1,494575,412146);
INSERT INTO "run_total" VALUES(1,'vintage','2023-09','1',1,1,77079349,1348889,78428238,0,0,0,0,78428238,784282,0,0,0,0,1,941139,784282);
INSERT INTO "run_total" VALUES(1,'vintage','2023-10','1',1,1,5076842,152305,5229147,0,0,0,0,5229147,52291,0,0,0,0,1,62750,52291);
INSERT INTO "run_total" VALUES(1,'vintage','2024-01','1',1,1,112351982,1966160,114318142,0,0,0,0,114318142,1143181,0,0,0,0,1,1371818,1143181);
INSERT INTO "run_total" VALUES(1,'vintage','2024-02','1',1,1,112073193,1961281,114034474,0,0,0,0,114034474,1140345,0,0,0,0,1,1368414,1140345);
INSERT INTO "run_total" VALUES(1,'vintage','2024-03','1',1,1,45349465,793616,46143081,0,0,0,0,46143081,461431,0,0,0,0,1,553717,461431);
INSERT INTO "run_total" VALUES(1,'vintage','2024-04','1',1,1,21857203,546430,22403633,0,0,0,0,22403633,224036,0,0,0,0,1,268844,224036);
INSERT INTO "run_total" VALUES(1,'vintage','2024-05','1',2,2,207381903,3843373,211225276,0,0,0,0,211225276,2112253,0,0,0,0,2,2534704,2112253);
INSERT INTO "run_total" VALUES(1,'vintage','2024-06','1',1,1,41410187,1035255,42445442,0,0,0,0,42445442,424454,0,0,0,0,1,509345,424454);
INSERT INTO "run_total" VALUES(1,'vintage','2024-07','1',2,2,149445483,4152695,153598178,0,0,0,0,153598178,1535982,0,0,0,0,2,1843179,1535982);
INSERT INTO "run_total" VALUES(1,'vintage','2024-08','1',1,1,147266932,4418008,151684940,0,0,0,0,151684940,1516849,0,0,0,0,1,1820219,1516849);
INSERT INTO "run_total" VALUES(1,'vintage','2024-09','1',2,2,308567961,6317265,314885226,0,0,0,0,314885226,3148853,0,0,0,0,2,3778623,3148853);
INSERT INTO "run_total" VALUES(1,'vintage','2024-09','2a',1,1,63525915,7940739,71466654,0,0,0,0,71466654,5359999,0,0,0,0,1,8575999,5359999);
INSERT INTO "run_total" VALUES(1,'vintage','2024-10','1',1,1,214567816,3754937,218322753,0,0,0,0,218322753,2183228,0,0,0,0,1,2619873,2183228);
INSERT INTO "run_total" VALUES(1,'vintage','2024-11','1',1,1,22669429,680083,23349512,0,0,0,0,23349512,233495,0,0,0,0,1,280194,233495);
INSERT INTO "run_total" VALUES(1,'vintage','2024-12','1',3,3,100561150,3016835,103577985,0,0,0,0,103577985,1035780,0,0,0,0,3,1242936,1035780);
INSERT INTO "run_total" VALUES(1,'vintage','2025-02','1',1,1,47490345,1424710,48915055,0,0,0,0,48915055,489151,0,0,0,0,1,586981,489151);
INSERT INTO "run_total" VALUES(1,'vintage','2025-03','1',1,1,137725026,2410188,140135214,0,0,0,0,140135214,1401352,0,0,0,0,1,1681623,1401352);
INSERT INTO "run_total" VALUES(1,'vintage','2025-04','1',3,3,214293025,3818586,218111611,0,0,0,0,218111611,2181116,0,0,0,0,3,2617339,2181116);
INSERT INTO "run_total" VALUES(1,'vintage','2025-06','1',1,1,189304279,3312825,192617104,0,0,0,0,192617104,1926171,0,0,0,0,1,2311405,1926171);
INSERT INTO "run_total" VALUES(1,'vintage','2025-07','1',3,3,4249665048,64012900,4313677948,0,0,0,0,4313677948,43136779,0,0,0,0,3,51764135,43136779);
INSERT INTO "run_total" VALUES(1,'vintage','2025-09','1',1,1,7465385,223962,7689347,0,0,0,0,7689347,76893,0,0,0,0,1,92272,76893);
INSERT INTO "run_total" VALUES(1,'vintage','2025-10','1',1,1,10553495,263837,10817332,0,0,0,0,10817332,108173,0,0,0,0,1,129808,108173);
INSERT INTO "run_total" VALUES(1,'vintage','2025-12','1',1,1,243600252,6090006,249690258,0,0,0,0,249690258,2496903,0,0,0,0,1,2996283,2496903);
INSERT INTO "run_total" VALUES(1,'vintage','2026-01','1',1,1,440230000,7704025,447934025,0,0,0,0,447934025,4479340,0,0,0,0,1,5375208,4479340);
INSERT INTO "run_total" VALUES(2,'all','','1',20,34,6971513431,122709970,7094223401,0,0,0,0,7094223401,70942233,0,397655826,298241870,0,34,85130680,70942233);
INSERT INTO "run_total" VALUES(2,'branch','Casa central','1',4,8,750465163,15701092,766166255,0,0,0,0,766166255,7661662,0,57339744,43004807,0,8,9193995,7661662);
INSERT INTO "run_total" VALUES(2,'branch','Digital','1',2,4,515170105,11779642,526949747,0,0,0,0,526949747,5269497,0,38933972,29200479,0,4,6323397,5269497);
INSERT INTO "run_total" VALUES(2,'branch','Este','1',2,4,227396138,4903972,232300110,0,0,0,0,232300110,2323001,0,31950212,23962658,0,4,2787601,2323001);
INSERT INTO "run_total" VALUES(2,'branch','Norte','1',2,3,133111103,3006898,136118001,0,0,0,0,136118001,1361180,0,10749344,8062008,0,3,1633417,1361180);
INSERT INTO "run_total" VALUES(2,'branch','Oeste','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(2,'branch','Puerto','1',3,3,300346209,7821784,308167993,0,0,0,0,308167993,3081680,0,26941017,20205763,0,3,3698016,3081680);
INSERT INTO "run_total" VALUES(2,'branch','Sierra','1',1,4,221962123,5061618,227023741,0,0,0,0,227023741,2270237,0,17928240,13446181,0,4,2724284,2270237);
INSERT INTO "run_total" VALUES(2,'branch','Sur','1',5,7,819096976,14375480,833472456,0,0,0,0,833472456,8334725,0,67595555,50696667,0,7,10001669,8334725);
INSERT INTO "run_total" VALUES(2,'collateral','none','1',20,34,6971513431,122709970,7094223401,0,0,0,0,7094223401,70942233,0,397655826,298241870,0,34,85130680,70942233);
INSERT INTO "run_total" VALUES(2,'currency','ARS','1',20,34,6971513431,122709970,7094223401,0,0,0,0,7094223401,70942233,0,397655826,298241870,0,34,85130680,70942233);
INSERT INTO "run_total" VALUES(2,'own_category','1','1',20,34,6971513431,122709970,7094223401,0,0,0,0,7094223401,70942233,0,397655826,298241870,0,34,85130680,70942233);
INSERT INTO "run_total" VALUES(2,'portfolio','commercial','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(2,'portfolio','consumer','1',19,33,2967547817,62650486,3030198303,0,0,0,0,3030198303,30301982,0,251438084,188578563,0,33,36362379,30301982);
INSERT INTO "run_total" VALUES(2,'product','Adelanto de haberes','1',1,1,7205836,180146,7385982,0,0,0,0,7385982,73860,0,583277,437458,0,1,88632,73860);
INSERT INTO "run_total" VALUES(2,'product','Capital de trabajo','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(2,'product','Préstamo con descuento de haberes','1',12,13,1950963211,34141854,1985105065,0,0,0,0,1985105065,19851050,0,154741097,116055824,0,13,23821261,19851050);
INSERT INTO "run_total" VALUES(2,'product','Préstamo personal','1',5,5,390575413,9764386,400339799,0,0,0,0,400339799,4003398,0,47825189,35868891,0,5,4804078,4003398);
INSERT INTO "run_total" VALUES(2,'product','Tarjeta de crédito','1',9,14,618803357,18564100,637367457,0,0,0,0,637367457,6373674,0,48288521,36216390,0,14,7648408,6373674);
INSERT INTO "run_total" VALUES(2,'rating','A','1',3,4,4132341031,62347337,4194688368,0,0,0,0,4194688368,41946884,0,151413429,113560073,0,4,50336260,41946884);
INSERT INTO "run_total" VALUES(2,'rating','B','1',1,4,263471298,6590167,270061465,0,0,0,0,270061465,2700614,0,18161964,13621473,0,4,3240738,2700614);
INSERT INTO "run_total" VALUES(2,'rating','C','1',14,24,2423439531,50750860,2474190391,0,0,0,0,2474190391,24741903,0,197993484,148495112,0,24,29690284,24741903);
INSERT INTO "run_total" VALUES(2,'rating','D','1',1,1,104657675,1831509,106489184,0,0,0,0,106489184,1064892,0,12628357,9471268,0,1,1277870,1064892);
INSERT INTO "run_total" VALUES(2,'rating','E','1',1,1,47603896,1190097,48793993,0,0,0,0,48793993,487940,0,17458592,13093944,0,1,585528,487940);
INSERT INTO "run_total" VALUES(2,'reason','arrears','1',20,34,6971513431,122709970,7094223401,0,0,0,0,7094223401,70942233,0,397655826,298241870,0,34,85130680,70942233);
INSERT INTO "run_total" VALUES(2,'review','later','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(2,'vintage','2023-05','1',1,1,15161341,454840,15616181,0,0,0,0,15616181,156162,0,1233222,924916,0,1,187394,156162);
INSERT INTO "run_total" VALUES(2,'vintage','2023-09','1',1,1,67171223,1175496,68346719,0,0,0,0,68346719,683467,0,2717735,2038302,0,1,820161,683467);
INSERT INTO "run_total" VALUES(2,'vintage','2023-10','1',1,1,11080790,332424,11413214,0,0,0,0,11413214,114132,0,901310,675983,0,1,136959,114132);
INSERT INTO "run_total" VALUES(2,'vintage','2024-01','1',1,1,104657675,1831509,106489184,0,0,0,0,106489184,1064892,0,12628357,9471268,0,1,1277870,1064892);
INSERT INTO "run_total" VALUES(2,'vintage','2024-02','1',1,1,105117755,1839561,106957316,0,0,0,0,106957316,1069573,0,7193010,5394758,0,1,1283488,1069573);
INSERT INTO "run_total" VALUES(2,'vintage','2024-03','1',1,1,42784013,748720,43532733,0,0,0,0,43532733,435327,0,3437814,2578360,0,1,522393,435327);
INSERT INTO "run_total" VALUES(2,'vintage','2024-04','1',1,1,14923911,373098,15297009,0,0,0,0,15297009,152970,0,1208017,906012,0,1,183564,152970);
INSERT INTO "run_total" VALUES(2,'vintage','2024-05','1',2,2,214495563,4170181,218665744,0,0,0,0,218665744,2186657,0,17268203,12951152,0,2,2623989,2186657);
INSERT INTO "run_total" VALUES(2,'vintage','2024-06','1',1,1,33915986,847900,34763886,0,0,0,0,34763886,347639,0,2745331,2058998,0,1,417167,347639);
INSERT INTO "run_total" VALUES(2,'vintage','2024-07','1',2,2,113902562,3135022,117037584,0,0,0,0,117037584,1170376,0,9242548,6931912,0,2,1404451,1170376);
INSERT INTO "run_total" VALUES(2,'vintage','2024-08','1',1,1,161260770,4837823,166098593,0,0,0,0,166098593,1660986,0,13116935,9837701,0,1,1993183,1660986);
INSERT INTO "run_total" VALUES(2,'vintage','2024-09','1',3,3,389305105,8605313,397910418,0,0,0,0,397910418,3979104,0,43642390,32731792,0,3,4774925,3979104);
INSERT INTO "run_total" VALUES(2,'vintage','2024-10','1',1,1,207479228,3630886,211110114,0,0,0,0,211110114,2111101,0,16671529,12503647,0,1,2533321,2111101);
INSERT INTO "run_total" VALUES(2,'vintage','2024-11','1',1,1,59872514,1796175,61668689,0,0,0,0,61668689,616687,0,4870024,3652518,0,1,740024,616687);
INSERT INTO "run_total" VALUES(2,'vintage','2024-12','1',3,3,87145333,2614360,89759693,0,0,0,0,89759693,897597,0,6804477,5103357,0,3,1077116,897597);
INSERT INTO "run_total" VALUES(2,'vintage','2025-02','1',1,1,32367501,971025,33338526,0,0,0,0,33338526,333385,0,2632769,1974577,0,1,400062,333385);
INSERT INTO "run_total" VALUES(2,'vintage','2025-03','1',1,1,134391337,2351848,136743185,0,0,0,0,136743185,1367432,0,10798715,8099036,0,1,1640918,1367432);
INSERT INTO "run_total" VALUES(2,'vintage','2025-04','1',3,3,224042171,4170709,228212880,0,0,0,0,228212880,2282128,0,17780753,13335565,0,3,2738555,2282128);
INSERT INTO "run_total" VALUES(2,'vintage','2025-06','1',1,1,185433880,3245093,188678973,0,0,0,0,188678973,1886790,0,14900125,11175094,0,1,2264148,1886790);
INSERT INTO "run_total" VALUES(2,'vintage','2025-07','1',3,3,4084834036,61761768,4146595804,0,0,0,0,4146595804,41465958,0,150428554,112821416,0,3,49759149,41465958);
INSERT INTO "run_total" VALUES(2,'vintage','2025-09','1',1,1,3302702,99081,3401783,0,0,0,0,3401783,34018,0,135268,101451,0,1,40821,34018);
INSERT INTO "run_total" VALUES(2,'vintage','2025-10','1',1,1,7205836,180146,7385982,0,0,0,0,7385982,73860,0,583277,437458,0,1,88632,73860);
INSERT INTO "run_total" VALUES(2,'vintage','2025-12','1',1,1,237720516,5943013,243663529,0,0,0,0,243663529,2436635,0,21847050,16385287,0,1,2923962,2436635);
INSERT INTO "run_total" VALUES(2,'vintage','2026-01','1',1,1,433941683,7593979,441535662,0,0,0,0,441535662,4415357,0,34868413,26151310,0,1,5298428,4415357);
INSERT INTO "run_total" VALUES(3,'all','','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(3,'all','','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(3,'branch','Casa central','1',4,8,750465163,15701092,766166255,0,0,0,0,766166255,7661662,0,57339744,43004807,0,8,9193995,7661662);
INSERT INTO "run_total" VALUES(3,'branch','Digital','1',2,4,515170105,11779642,526949747,0,0,0,0,526949747,5269497,0,38933972,29200479,0,4,6323397,5269497);
INSERT INTO "run_total" VALUES(3,'branch','Este','1',2,4,227396138,4903972,232300110,0,0,0,0,232300110,2323001,0,31950212,23962658,0,4,2787601,2323001);
INSERT INTO "run_total" VALUES(3,'branch','Norte','1',2,3,133111103,3006898,136118001,0,0,0,0,136118001,1361180,0,10749344,8062008,0,3,1633417,1361180);
INSERT INTO "run_total" VALUES(3,'branch','Oeste','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(3,'branch','Puerto','1',3,3,300346209,7821784,308167993,0,0,0,0,308167993,3081680,0,26941017,20205763,0,3,3698016,3081680);
INSERT INTO "run_total" VALUES(3,'branch','Sierra','1',1,4,221962123,5061618,227023741,0,0,0,0,227023741,2270237,0,17928240,13446181,0,4,2724284,2270237);
INSERT INTO "run_total" VALUES(3,'branch','Sur','1',4,5,757892782,13263123,771155905,0,0,0,0,771155905,7711559,0,65117603,48838203,0,5,9253871,7711559);
INSERT INTO "run_total" VALUES(3,'branch','Sur','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(3,'collateral','none','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(3,'collateral','none','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(3,'currency','ARS','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(3,'currency','ARS','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(3,'own_category','1','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(3,'own_category','1','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(3,'portfolio','commercial','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(3,'portfolio','consumer','1',18,31,2906343623,61538129,2967881752,0,0,0,0,2967881752,29678816,0,248960132,186720099,0,31,35614581,29678816);
INSERT INTO "run_total" VALUES(3,'portfolio','consumer','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(3,'product','Adelanto de haberes','1',1,1,7205836,180146,7385982,0,0,0,0,7385982,73860,0,583277,437458,0,1,88632,73860);
INSERT INTO "run_total" VALUES(3,'product','Capital de trabajo','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(3,'product','Préstamo con descuento de haberes','1',11,12,1893061719,33128578,1926190297,0,0,0,0,1926190297,19261902,0,152398413,114298811,0,12,23114284,19261902);
INSERT INTO "run_total" VALUES(3,'product','Préstamo con descuento de haberes','3',1,1,57901492,1013276,58914768,0,0,1013276,0,57901492,15488649,0,2342684,1757013,0,1,706977,15488649);
INSERT INTO "run_total" VALUES(3,'product','Préstamo personal','1',5,5,390575413,9764386,400339799,0,0,0,0,400339799,4003398,0,47825189,35868891,0,5,4804078,4003398);
INSERT INTO "run_total" VALUES(3,'product','Tarjeta de crédito','1',8,13,615500655,18465019,633965674,0,0,0,0,633965674,6339656,0,48153253,36114939,0,13,7607587,6339656);
INSERT INTO "run_total" VALUES(3,'product','Tarjeta de crédito','3',1,1,3302702,99081,3401783,0,0,99081,0,3302702,924757,0,135268,101451,0,1,40821,924757);
INSERT INTO "run_total" VALUES(3,'rating','A','1',2,2,4071136837,61234980,4132371817,0,0,0,0,4132371817,41323718,0,148935477,111701609,0,2,49588462,41323718);
INSERT INTO "run_total" VALUES(3,'rating','A','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(3,'rating','B','1',1,4,263471298,6590167,270061465,0,0,0,0,270061465,2700614,0,18161964,13621473,0,4,3240738,2700614);
INSERT INTO "run_total" VALUES(3,'rating','C','1',14,24,2423439531,50750860,2474190391,0,0,0,0,2474190391,24741903,0,197993484,148495112,0,24,29690284,24741903);
INSERT INTO "run_total" VALUES(3,'rating','D','1',1,1,104657675,1831509,106489184,0,0,0,0,106489184,1064892,0,12628357,9471268,0,1,1277870,1064892);
INSERT INTO "run_total" VALUES(3,'rating','E','1',1,1,47603896,1190097,48793993,0,0,0,0,48793993,487940,0,17458592,13093944,0,1,585528,487940);
INSERT INTO "run_total" VALUES(3,'reason','arrears','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(3,'reason','override','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(3,'review','later','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(3,'vintage','2023-05','1',1,1,15161341,454840,15616181,0,0,0,0,15616181,156162,0,1233222,924916,0,1,187394,156162);
INSERT INTO "run_total" VALUES(3,'vintage','2023-09','1',1,1,67171223,1175496,68346719,0,0,0,0,68346719,683467,0,2717735,2038302,0,1,820161,683467);
INSERT INTO "run_total" VALUES(3,'vintage','2023-10','1',1,1,11080790,332424,11413214,0,0,0,0,11413214,114132,0,901310,675983,0,1,136959,114132);
INSERT INTO "run_total" VALUES(3,'vintage','2024-01','1',1,1,104657675,1831509,106489184,0,0,0,0,106489184,1064892,0,12628357,9471268,0,1,1277870,1064892);
INSERT INTO "run_total" VALUES(3,'vintage','2024-02','1',1,1,105117755,1839561,106957316,0,0,0,0,106957316,1069573,0,7193010,5394758,0,1,1283488,1069573);
INSERT INTO "run_total" VALUES(3,'vintage','2024-03','1',1,1,42784013,748720,43532733,0,0,0,0,43532733,435327,0,3437814,2578360,0,1,522393,435327);
INSERT INTO "run_total" VALUES(3,'vintage','2024-04','1',1,1,14923911,373098,15297009,0,0,0,0,15297009,152970,0,1208017,906012,0,1,183564,152970);
INSERT INTO "run_total" VALUES(3,'vintage','2024-05','1',2,2,214495563,4170181,218665744,0,0,0,0,218665744,2186657,0,17268203,12951152,0,2,2623989,2186657);
INSERT INTO "run_total" VALUES(3,'vintage','2024-06','1',1,1,33915986,847900,34763886,0,0,0,0,34763886,347639,0,2745331,2058998,0,1,417167,347639);
INSERT INTO "run_total" VALUES(3,'vintage','2024-07','1',2,2,113902562,3135022,117037584,0,0,0,0,117037584,1170376,0,9242548,6931912,0,2,1404451,1170376);
INSERT INTO "run_total" VALUES(3,'vintage','2024-08','1',1,1,161260770,4837823,166098593,0,0,0,0,166098593,1660986,0,13116935,9837701,0,1,1993183,1660986);
INSERT INTO "run_total" VALUES(3,'vintage','2024-09','1',3,3,389305105,8605313,397910418,0,0,0,0,397910418,3979104,0,43642390,32731792,0,3,4774925,3979104);
INSERT INTO "run_total" VALUES(3,'vintage','2024-10','1',1,1,207479228,3630886,211110114,0,0,0,0,211110114,2111101,0,16671529,12503647,0,1,2533321,2111101);
INSERT INTO "run_total" VALUES(3,'vintage','2024-11','1',1,1,59872514,1796175,61668689,0,0,0,0,61668689,616687,0,4870024,3652518,0,1,740024,616687);
INSERT INTO "run_total" VALUES(3,'vintage','2024-12','1',3,3,87145333,2614360,89759693,0,0,0,0,89759693,897597,0,6804477,5103357,0,3,1077116,897597);
INSERT INTO "run_total" VALUES(3,'vintage','2025-02','1',1,1,32367501,971025,33338526,0,0,0,0,33338526,333385,0,2632769,1974577,0,1,400062,333385);
INSERT INTO "run_total" VALUES(3,'vintage','2025-03','1',1,1,134391337,2351848,136743185,0,0,0,0,136743185,1367432,0,10798715,8099036,0,1,1640918,1367432);
INSERT INTO "run_total" VALUES(3,'vintage','2025-04','1',3,3,224042171,4170709,228212880,0,0,0,0,228212880,2282128,0,17780753,13335565,0,3,2738555,2282128);
INSERT INTO "run_total" VALUES(3,'vintage','2025-06','1',1,1,185433880,3245093,188678973,0,0,0,0,188678973,1886790,0,14900125,11175094,0,1,2264148,1886790);
INSERT INTO "run_total" VALUES(3,'vintage','2025-07','1',2,2,4026932544,60748492,4087681036,0,0,0,0,4087681036,40876810,0,148085870,111064403,0,2,49052172,40876810);
INSERT INTO "run_total" VALUES(3,'vintage','2025-07','3',1,1,57901492,1013276,58914768,0,0,1013276,0,57901492,15488649,0,2342684,1757013,0,1,706977,15488649);
INSERT INTO "run_total" VALUES(3,'vintage','2025-09','3',1,1,3302702,99081,3401783,0,0,99081,0,3302702,924757,0,135268,101451,0,1,40821,924757);
INSERT INTO "run_total" VALUES(3,'vintage','2025-10','1',1,1,7205836,180146,7385982,0,0,0,0,7385982,73860,0,583277,437458,0,1,88632,73860);
INSERT INTO "run_total" VALUES(3,'vintage','2025-12','1',1,1,237720516,5943013,243663529,0,0,0,0,243663529,2436635,0,21847050,16385287,0,1,2923962,2436635);
INSERT INTO "run_total" VALUES(3,'vintage','2026-01','1',1,1,433941683,7593979,441535662,0,0,0,0,441535662,4415357,0,34868413,26151310,0,1,5298428,4415357);
INSERT INTO "run_total" VALUES(4,'all','','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(4,'all','','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(4,'branch','Casa central','1',4,8,750465163,15701092,766166255,0,0,0,0,766166255,7661662,0,57339744,43004807,0,8,9193995,7661662);
INSERT INTO "run_total" VALUES(4,'branch','Digital','1',2,4,515170105,11779642,526949747,0,0,0,0,526949747,5269497,0,38933972,29200479,0,4,6323397,5269497);
INSERT INTO "run_total" VALUES(4,'branch','Este','1',2,4,227396138,4903972,232300110,0,0,0,0,232300110,2323001,0,31950212,23962658,0,4,2787601,2323001);
INSERT INTO "run_total" VALUES(4,'branch','Norte','1',2,3,133111103,3006898,136118001,0,0,0,0,136118001,1361180,0,10749344,8062008,0,3,1633417,1361180);
INSERT INTO "run_total" VALUES(4,'branch','Oeste','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(4,'branch','Puerto','1',3,3,300346209,7821784,308167993,0,0,0,0,308167993,3081680,0,26941017,20205763,0,3,3698016,3081680);
INSERT INTO "run_total" VALUES(4,'branch','Sierra','1',1,4,221962123,5061618,227023741,0,0,0,0,227023741,2270237,0,17928240,13446181,0,4,2724284,2270237);
INSERT INTO "run_total" VALUES(4,'branch','Sur','1',4,5,757892782,13263123,771155905,0,0,0,0,771155905,7711559,0,65117603,48838203,0,5,9253871,7711559);
INSERT INTO "run_total" VALUES(4,'branch','Sur','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(4,'collateral','none','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(4,'collateral','none','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(4,'currency','ARS','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(4,'currency','ARS','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(4,'own_category','1','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(4,'own_category','1','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(4,'portfolio','commercial','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(4,'portfolio','consumer','1',18,31,2906343623,61538129,2967881752,0,0,0,0,2967881752,29678816,0,248960132,186720099,0,31,35614581,29678816);
INSERT INTO "run_total" VALUES(4,'portfolio','consumer','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(4,'product','Adelanto de haberes','1',1,1,7205836,180146,7385982,0,0,0,0,7385982,73860,0,583277,437458,0,1,88632,73860);
INSERT INTO "run_total" VALUES(4,'product','Capital de trabajo','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(4,'product','Préstamo con descuento de haberes','1',11,12,1893061719,33128578,1926190297,0,0,0,0,1926190297,19261902,0,152398413,114298811,0,12,23114284,19261902);
INSERT INTO "run_total" VALUES(4,'product','Préstamo con descuento de haberes','3',1,1,57901492,1013276,58914768,0,0,1013276,0,57901492,15488649,0,2342684,1757013,0,1,706977,15488649);
INSERT INTO "run_total" VALUES(4,'product','Préstamo personal','1',5,5,390575413,9764386,400339799,0,0,0,0,400339799,4003398,0,47825189,35868891,0,5,4804078,4003398);
INSERT INTO "run_total" VALUES(4,'product','Tarjeta de crédito','1',8,13,615500655,18465019,633965674,0,0,0,0,633965674,6339656,0,48153253,36114939,0,13,7607587,6339656);
INSERT INTO "run_total" VALUES(4,'product','Tarjeta de crédito','3',1,1,3302702,99081,3401783,0,0,99081,0,3302702,924757,0,135268,101451,0,1,40821,924757);
INSERT INTO "run_total" VALUES(4,'rating','A','1',2,2,4071136837,61234980,4132371817,0,0,0,0,4132371817,41323718,0,148935477,111701609,0,2,49588462,41323718);
INSERT INTO "run_total" VALUES(4,'rating','A','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(4,'rating','B','1',1,4,263471298,6590167,270061465,0,0,0,0,270061465,2700614,0,18161964,13621473,0,4,3240738,2700614);
INSERT INTO "run_total" VALUES(4,'rating','C','1',14,24,2423439531,50750860,2474190391,0,0,0,0,2474190391,24741903,0,197993484,148495112,0,24,29690284,24741903);
INSERT INTO "run_total" VALUES(4,'rating','D','1',1,1,104657675,1831509,106489184,0,0,0,0,106489184,1064892,0,12628357,9471268,0,1,1277870,1064892);
INSERT INTO "run_total" VALUES(4,'rating','E','1',1,1,47603896,1190097,48793993,0,0,0,0,48793993,487940,0,17458592,13093944,0,1,585528,487940);
INSERT INTO "run_total" VALUES(4,'reason','arrears','1',19,32,6910309237,121597613,7031906850,0,0,0,0,7031906850,70319067,0,395177874,296383406,0,32,84382882,70319067);
INSERT INTO "run_total" VALUES(4,'reason','override','3',1,2,61204194,1112357,62316551,0,0,1112357,0,61204194,16413406,0,2477952,1858464,0,2,747798,16413406);
INSERT INTO "run_total" VALUES(4,'review','later','1',1,1,4003965614,60059484,4064025098,0,0,0,0,4064025098,40640251,0,146217742,109663307,0,1,48768301,40640251);
INSERT INTO "run_total" VALUES(4,'vintage','2023-05','1',1,1,15161341,454840,15616181,0,0,0,0,15616181,156162,0,1233222,924916,0,1,187394,156162);
INSERT INTO "run_total" VALUES(4,'vintage','2023-09','1',1,1,67171223,1175496,68346719,0,0,0,0,68346719,683467,0,2717735,2038302,0,1,820161,683467);
INSERT INTO "run_total" VALUES(4,'vintage','2023-10','1',1,1,11080790,332424,11413214,0,0,0,0,11413214,114132,0,901310,675983,0,1,136959,114132);
INSERT INTO "run_total" VALUES(4,'vintage','2024-01','1',1,1,104657675,1831509,106489184,0,0,0,0,106489184,1064892,0,12628357,9471268,0,1,1277870,1064892);
INSERT INTO "run_total" VALUES(4,'vintage','2024-02','1',1,1,105117755,1839561,106957316,0,0,0,0,106957316,1069573,0,7193010,5394758,0,1,1283488,1069573);
INSERT INTO "run_total" VALUES(4,'vintage','2024-03','1',1,1,42784013,748720,43532733,0,0,0,0,43532733,435327,0,3437814,2578360,0,1,522393,435327);
INSERT INTO "run_total" VALUES(4,'vintage','2024-04','1',1,1,14923911,373098,15297009,0,0,0,0,15297009,152970,0,1208017,906012,0,1,183564,152970);
INSERT INTO "run_total" VALUES(4,'vintage','2024-05','1',2,2,214495563,4170181,218665744,0,0,0,0,218665744,2186657,0,17268203,12951152,0,2,2623989,2186657);
INSERT INTO "run_total" VALUES(4,'vintage','2024-06','1',1,1,33915986,847900,34763886,0,0,0,0,34763886,347639,0,2745331,2058998,0,1,417167,347639);
INSERT INTO "run_total" VALUES(4,'vintage','2024-07','1',2,2,113902562,3135022,117037584,0,0,0,0,117037584,1170376,0,9242548,6931912,0,2,1404451,1170376);
INSERT INTO "run_total" VALUES(4,'vintage','2024-08','1',1,1,161260770,4837823,166098593,0,0,0,0,166098593,1660986,0,13116935,9837701,0,1,1993183,1660986);
INSERT INTO "run_total" VALUES(4,'vintage','2024-09','1',3,3,389305105,8605313,397910418,0,0,0,0,397910418,3979104,0,43642390,32731792,0,3,4774925,3979104);
INSERT INTO "run_total" VALUES(4,'vintage','2024-10','1',1,1,207479228,3630886,211110114,0,0,0,0,211110114,2111101,0,16671529,12503647,0,1,2533321,2111101);
INSERT INTO "run_total" VALUES(4,'vintage','2024-11','1',1,1,59872514,1796175,61668689,0,0,0,0,61668689,616687,0,4870024,3652518,0,1,740024,616687);
INSERT INTO "run_total" VALUES(4,'vintage','2024-12','1',3,3,87145333,2614360,89759693,0,0,0,0,89759693,897597,0,6804477,5103357,0,3,1077116,897597);
INSERT INTO "run_total" VALUES(4,'vintage','2025-02','1',1,1,32367501,971025,33338526,0,0,0,0,33338526,333385,0,2632769,1974577,0,1,400062,333385);
INSERT INTO "run_total" VALUES(4,'vintage','2025-03','1',1,1,134391337,2351848,136743185,0,0,0,0,136743185,1367432,0,10798715,8099036,0,1,1640918,1367432);
INSERT INTO "run_total" VALUES(4,'vintage','2025-04','1',3,3,224042171,4170709,228212880,0,0,0,0,228212880,2282128,0,17780753,13335565,0,3,2738555,2282128);
INSERT INTO "run_total" VALUES(4,'vintage','2025-06','1',1,1,185433880,3245093,188678973,0,0,0,0,188678973,1886790,0,14900125,11175094,0,1,2264148,1886790);
INSERT INTO "run_total" VALUES(4,'vintage','2025-07','1',2,2,4026932544,60748492,4087681036,0,0,0,0,4087681036,40876810,0,148085870,111064403,0,2,49052172,40876810);
INSERT INTO "run_total" VALUES(4,'vintage','2025-07','3',1,1,57901492,1013276,58914768,0,0,1013276,0,57901492,15488649,0,2342684,1757013,0,1,706977,15488649);
INSERT INTO "run_total" VALUES(4,'vintage','2025-09','3',1,1,3302702,99081,3401783,0,0,99081,0,3302702,924757,0,135268,101451,0,1,40821,924757);
INSERT INTO "run_total" VALUES(4,'vintage','2025-10','1',1,1,7205836,180146,7385982,0,0,0,0,7385982,73860,0,583277,437458,0,1,88632,73860);
INSERT INTO "run_total" VALUES(4,'vintage','2025-12','1',1,1,237720516,5943013,243663529,0,0,0,0,243663529,2436635,0,21847050,16385287,0,1,2923962,2436635);
INSERT INTO "run_total" VALUES(4,'vintage','2026-01','1',1,1,433941683,7593979,441535662,0,0,0,0,441535662,4415357,0,34868413,26151310,0,1,5298428,4415357);
INSERT INTO "run_total" VALUES(5,'all','','1',19,34,7099846965,126055169,7225902134,0,0,0,0,7225902134,72259024,0,413371377,310028534,0,34,86710823,72259024);
INSERT INTO "run_total" VALUES(5,'all','','3',1,2,68570131,1348133,69918264,0,0,1348133,0,68570131,18490666,0,2780227,2085170,0,2,839019,18490666);
INSERT INTO "run_total" VALUES(5,'branch','Casa central','1',4,8,759649543,16184364,775833907,0,0,0,0,775833907,7758341,0,57444481,43083361,0,8,9310007,7758341);
INSERT INTO "run_total" VALUES(5,'branch','Digital','1',2,4,472196837,10726223,482923060,0,0,0,0,482923060,4829230,0,35866250,26899687,0,4,5795076,4829230);
INSERT INTO "run_total" VALUES(5,'branch','Este','1',2,4,252632513,5733428,258365941,0,0,0,0,258365941,2583659,0,32337652,24253240,0,4,3100391,2583659);
INSERT INTO "run_total" VALUES(5,'branch','Norte','1',2,4,473117961,8821433,481939394,0,0,0,0,481939394,4819395,0,38059128,28544345,0,4,5783272,4819395);
INSERT INTO "run_total" VALUES(5,'branch','Oeste','1',1,1,3819973266,57299599,3877272865,0,0,0,0,3877272865,38772729,0,139498667,104624000,0,1,46527274,38772729);
INSERT INTO "run_total" VALUES(5,'branch','Puerto','1',3,3,318428647,8395126,326823773,0,0,0,0,326823773,3268238,0,28346632,21259974,0,3,3921885,3268238);
INSERT INTO "run_total" VALUES(5,'branch','Sierra','1',1,4,159056762,3229822,162286584,0,0,0,0,162286584,1622866,0,12815897,9611924,0,4,1947439,1622866);
INSERT INTO "run_total" VALUES(5,'branch','Sur','1',4,6,844791436,15665174,860456610,0,0,0,0,860456610,8604566,0,69002670,51752003,0,6,10325479,8604566);
INSERT INTO "run_total" VALUES(5,'branch','Sur','3',1,2,68570131,1348133,69918264,0,0,1348133,0,68570131,18490666,0,2780227,2085170,0,2,839019,18490666);
INSERT INTO "run_total" VALUES(5,'collateral','none','1',19,34,7099846965,126055169,7225902134,0,0,0,0,7225902134,72259024,0,413371377,310028534,0,34,86710823,72259024);
INSERT INTO "run_total" VALUES(5,'collateral','none','3',1,2,68570131,1348133,69918264,0,0,1348133,0,68570131,18490666,0,2780227,2085170,0,2,839019,18490666);
INSERT INTO "run_total" VALUES(5,'currency','ARS','1',19,34,7099846965,126055169,7225902134,0,0,0,0,7225902134,72259024,0,413371377,310028534,0,34,86710823,72259024);
INSERT INTO "run_total" VALUES(5,'currency','ARS','3',1,2,68570131,1348133,69918264,0,0,1348133,0,68570131,18490666,0,2780227,2085170,0,2,839019,18490666);
INSERT INTO "run_total" VALUES(5,'own_category','1','1',19,34,7099846965,126055169,7225902134,0,0,0,0,7225902134,72259024,0,413371377,310028534,0,34,86710823,72259024);
INSERT INTO "run_total" VALUES(5,'own_category','1','3',1,2,68570131,1348133,69918264,0,0,1348133,0,68570131,18490666,0,2780227,2085170,0,2,839019,18490666);
INSERT INTO "run_total" VALUES(5,'portfolio','commercial','1',1,1,3819973266,57299599,3877272865,0,0,0,0,3877272865,38772729,0,139498667,104624000,0,1,46527274,38772729);
INSERT INTO "run_total" VALUES(5,'portfolio','consumer','1',18,33,3279873699,68755570,3348629269,0,0,0,0,3348629269,33486295,0,273872710,205404534,0,33,40183549,33486295);
INSERT INTO "run_total" VALUES(5,'portfolio','consumer','3',1,2,68570131,1348133,69918264,0,0,1348133,0,68570131,18490666,0,2780227,2085170,0,2,839019,18490666);
INSERT INTO "run_total" VALUES(5,'product','Adelanto de haberes','1',1,1,3690794,92270,3783064,0,0,0,0,3783064,37831,0,298751,224064,0,1,45397,37831);
INSERT INTO "run_total" VALUES(5,'product','Capital de trabajo','1',1,1,3819973266,57299599,3877272865,0,0,0,0,3877272865,38772729,0,139498667,104624000,0,1,46527274,38772729);
INSERT INTO "run_total" VALUES(5,'product','Préstamo con descuento de haberes','1',11,13,2181492020,38176107,2219668127,0,0,0,0,2219668127,22196681,0,172902451,129676839,0,13,26636015,22196681);
INSERT INTO "run_total" VALUES(5,'product','Préstamo con descuento de haberes','3',1,1,56717674,992559,57710233,0,0,992559,0,56717674,15171978,0,2294787,1721090,0,1,692523,15171978);
INSERT INTO "run_total" VALUES(5,'product','Préstamo personal','1',6,6,470707133,11767679,482474812,0,0,0,0,482474812,4824750,0,52572808,39429606,0,6,5789698,4824750);
INSERT INTO "run_total" VALUES(5,'product','Tarjeta de crédito','1',8,13,623983752,18719514,642703266,0,0,0,0,642703266,6427033,0,48098700,36074025,0,13,7712439,6427033);
INSERT INTO "run_total" VALUES(5,'product','Tarjeta de crédito','3',1,1,11852457,355574,12208031,0,0,355574,0,11852457,3318688,0,485440,364080,0,1,146496,3318688);
INSERT INTO "run_total" VALUES(5,'rating','A','1',2,2,3876889579,58295634,3935185213,0,0,0,0,3935185213,39351852,0,141801491,106351118,0,2,47222222,39351852);
INSERT INTO "run_total" VALUES(5,'rating','A','3',1,2,68570131,1348133,69918264,0,0,1348133,0,68570131,18490666,0,2780227,2085170,0,2,839019,18490666);
INSERT INTO "run_total" VALUES(5,'rating','B','1',2,5,317953975,8314633,326268608,0,0,0,0,326268608,3262687,0,21941961,16456471,0,5,3915223,3262687);
INSERT INTO "run_total" VALUES(5,'rating','C','1',14,26,2863246217,58400972,2921647189,0,0,0,0,2921647189,29216474,0,234313594,175735196,0,26,35059765,29216474);
INSERT INTO "run_total" VALUES(5,'rating','E','1',1,1,41757194,1043930,42801124,0,0,0,0,42801124,428011,0,15314331,11485749,0,1,513613,428011);
INSERT INTO "run_total" VALUES(5,'reason','arrears','1',19,34,7099846965,126055169,7225902134,0,0,0,0,7225902134,72259024,0,413371377,310028534,0,34,86710823,72259024);
INSERT INTO "run_total" VALUES(5,'reason','override','3',1,2,68570131,1348133,69918264,0,0,1348133,0,68570131,18490666,0,2780227,2085170,0,2,839019,18490666);
INSERT INTO "run_total" VALUES(5,'review','later','1',1,1,3819973266,57299599,3877272865,0,0,0,0,3877272865,38772729,0,139498667,104624000,0,1,46527274,38772729);
INSERT INTO "run_total" VALUES(5,'vintage','2023-05','1',1,1,6618338,198550,6816888,0,0,0,0,6816888,68169,0,538335,403751,0,1,81803,68169);
INSERT INTO "run_total" VALUES(5,'vintage','2023-09','1',1,1,56916313,996035,57912348,0,0,0,0,57912348,579123,0,2302824,1727118,0,1,694948,579123);
INSERT INTO "run_total" VALUES(5,'vintage','2023-10','1',1,1,31311830,939355,32251185,0,0,0,0,32251185,322512,0,2546901,1910176,0,1,387014,322512);
INSERT INTO "run_total" VALUES(5,'vintage','2024-01','1',1,1,96694067,1692146,98386213,0,0,0,0,98386213,983862,0,8821380,6616035,0,1,1180635,983862);
INSERT INTO "run_total" VALUES(5,'vintage','2024-02','1',1,1,97918876,1713580,99632456,0,0,0,0,99632456,996325,0,6700404,5025303,0,1,1195589,996325);
INSERT INTO "run_total" VALUES(5,'vintage','2024-03','1',1,1,40128770,702253,40831023,0,0,0,0,40831023,408310,0,3224458,2418343,0,1,489972,408310);
INSERT INTO "run_total" VALUES(5,'vintage','2024-04','1',1,1,7643955,191099,7835054,0,0,0,0,7835054,78351,0,618740,464055,0,1,94021,78351);
INSERT INTO "run_total" VALUES(5,'vintage','2024-05','1',2,2,210447349,4166102,214613451,0,0,0,0,214613451,2146135,0,16948191,12711143,0,2,2575361,2146135);
INSERT INTO "run_total" VALUES(5,'vintage','2024-06','1',1,1,26047076,651177,26698253,0,0,0,0,26698253,266983,0,2108382,1581286,0,1,320379,266983);
INSERT INTO "run_total" VALUES(5,'vintage','2024-07','1',2,2,67758651,1801749,69560400,0,0,0,0,69560400,695604,0,5493238,4119929,0,2,834725,695604);
INSERT INTO "run_total" VALUES(5,'vintage','2024-08','1',1,1,109965858,3298976,113264834,0,0,0,0,113264834,1132648,0,8944612,6708459,0,1,1359178,1132648);
INSERT INTO "run_total" VALUES(5,'vintage','2024-09','1',3,3,371576236,8210273,379786509,0,0,0,0,379786509,3797865,0,40579662,30434747,0,3,4557437,3797865);
INSERT INTO "run_total" VALUES(5,'vintage','2024-10','1',1,1,200142539,3502494,203645033,0,0,0,0,203645033,2036450,0,16082006,12061505,0,1,2443740,2036450);
INSERT INTO "run_total" VALUES(5,'vintage','2024-11','1',1,1,87056423,2611693,89668116,0,0,0,0,89668116,896681,0,7081161,5310870,0,1,1076017,896681);
INSERT INTO "run_total" VALUES(5,'vintage','2024-12','1',3,3,105967778,3179034,109146812,0,0,0,0,109146812,1091468,0,8509255,6381942,0,3,1309762,1091468);
INSERT INTO "run_total" VALUES(5,'vintage','2025-02','1',1,1,11935294,358059,12293353,0,0,0,0,12293353,122934,0,970816,728112,0,1,147520,122934);
INSERT INTO "run_total" VALUES(5,'vintage','2025-03','1',1,1,130940969,2291467,133232436,0,0,0,0,133232436,1332324,0,10521469,7891102,0,1,1598789,1332324);
INSERT INTO "run_total" VALUES(5,'vintage','2025-04','1',3,3,239668277,4701229,244369506,0,0,0,0,244369506,2443695,0,18808410,14106308,0,3,2932434,2443695);
INSERT INTO "run_total" VALUES(5,'vintage','2025-06','1',1,1,181428018,3174990,184603008,0,0,0,0,184603008,1846030,0,14578243,10933682,0,1,2215236,1846030);
INSERT INTO "run_total" VALUES(5,'vintage','2025-07','1',2,2,3878759486,59063186,3937822672,0,0,0,0,3937822672,39378227,0,143570715,107678036,0,2,47253872,39378227);
INSERT INTO "run_total" VALUES(5,'vintage','2025-07','3',1,1,56717674,992559,57710233,0,0,992559,0,56717674,15171978,0,2294787,1721090,0,1,692523,15171978);
INSERT INTO "run_total" VALUES(5,'vintage','2025-09','3',1,1,11852457,355574,12208031,0,0,355574,0,11852457,3318688,0,485440,364080,0,1,146496,3318688);
INSERT INTO "run_total" VALUES(5,'vintage','2025-10','1',1,1,3690794,92270,3783064,0,0,0,0,3783064,37831,0,298751,224064,0,1,45397,37831);
INSERT INTO "run_total" VALUES(5,'vintage','2025-12','1',1,1,231546793,5788670,237335463,0,0,0,0,237335463,2373355,0,21279671,15959753,0,1,2848026,2373355);
INSERT INTO "run_total" VALUES(5,'vintage','2026-01','1',1,1,427433275,7480082,434913357,0,0,0,0,434913357,4349134,0,34345445,25759084,0,1,5218960,4349134);
INSERT INTO "run_total" VALUES(5,'vintage','2026-03','1',2,2,478250000,9250700,487500700,0,0,0,0,487500700,4875008,0,38498308,28873731,0,2,5850008,4875008);
CREATE TABLE scenario_total (
	run_id INTEGER NOT NULL, 
	scenario TEXT NOT NULL, 
	category TEXT NOT NULL, 
	debtors BIGINT NOT NULL, 
	exposure BIGINT NOT NULL, 
	provision BIGINT NOT NULL, 
	expected_loss BIGINT NOT NULL, 
	CONSTRAINT pk_scenario_total PRIMARY KEY (run_id, scenario, category), 
	CONSTRAINT fk_scenario_total_run_id FOREIGN KEY(run_id) REFERENCES run (id), 
	CONSTRAINT fk_scenario_total_scenario FOREIGN KEY(scenario) REFERENCES document (sha256)
)
 WITHOUT ROWID

;
INSERT INTO "scenario_total" VALUES(1,'266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39','1',19,7270448545,72704484,0);
INSERT INTO "scenario_total" VALUES(1,'266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39','3',1,71466654,23822218,0);
INSERT INTO "scenario_total" VALUES(1,'811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd','1',19,7270448545,72704484,0);
INSERT INTO "scenario_total" VALUES(1,'811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd','2a',1,71466654,5359999,0);
INSERT INTO "scenario_total" VALUES(1,'fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e','1',19,7270448545,72704484,0);
INSERT INTO "scenario_total" VALUES(1,'fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e','2a',1,71466654,5359999,0);
INSERT INTO "scenario_total" VALUES(2,'266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39','1',20,7094223401,70942233,476942461);
INSERT INTO "scenario_total" VALUES(2,'811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd','1',20,7094223401,70942233,317961642);
INSERT INTO "scenario_total" VALUES(2,'fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e','1',20,7094223401,70942233,298241870);
INSERT INTO "scenario_total" VALUES(3,'266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39','1',19,7031906850,70319067,474154765);
INSERT INTO "scenario_total" VALUES(3,'266c7178d5506f2d9363136ce19f1f80edf8a628008372c8ed60154c8251da39','3',1,62316551,16413406,2787696);
INSERT INTO "scenario_total" VALUES(3,'811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd','1',19,7031906850,70319067,316103178);
INSERT INTO "scenario_total" VALUES(3,'811eefdac412a1292bd50cef213a4c74a5747c91566a8592fb745bc05d33fcfd','3',1,62316551,16413406,1858464);
INSERT INTO "scenario_total" VALUES(3,'fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e','1',19,7031906850,70319067,296383406);
INSERT INTO "scenario_total" VALUES(3,'fbf26b3b2289ce86f47dd507485b13253e80b13a4b73b396a8777d47c03c5a0e','3',1,62316551,16413406,1858464);
CREATE TABLE score_count (
	run_id INTEGER NOT NULL, 
	card_id INTEGER NOT NULL, 
	characteristic TEXT NOT NULL, 
	bin TEXT NOT NULL, 
	count BIGINT NOT NULL, 
	CONSTRAINT pk_score_count PRIMARY KEY (run_id, card_id, characteristic, bin), 
	CONSTRAINT fk_score_count_card_id FOREIGN KEY(card_id) REFERENCES card (id), 
	CONSTRAINT fk_score_count_run_id FOREIGN KEY(run_id) REFERENCES run (id)
)
 WITHOUT ROWID

;
INSERT INTO "score_count" VALUES(2,1,'(score)','(-inf, 512]',1);
INSERT INTO "score_count" VALUES(2,1,'(score)','(512, 524]',0);
INSERT INTO "score_count" VALUES(2,1,'(score)','(524, 536]',0);
INSERT INTO "score_count" VALUES(2,1,'(score)','(536, 545]',1);
INSERT INTO "score_count" VALUES(2,1,'(score)','(545, 553]',0);
INSERT INTO "score_count" VALUES(2,1,'(score)','(553, 561]',14);
INSERT INTO "score_count" VALUES(2,1,'(score)','(561, 567]',1);
INSERT INTO "score_count" VALUES(2,1,'(score)','(567, 577]',0);
INSERT INTO "score_count" VALUES(2,1,'(score)','(577, 589]',3);
INSERT INTO "score_count" VALUES(2,1,'(score)','(589, inf)',0);
INSERT INTO "score_count" VALUES(2,1,'debt_service_ratio','(-inf, 0.12]',2);
INSERT INTO "score_count" VALUES(2,1,'debt_service_ratio','(0.12, 0.15]',1);
INSERT INTO "score_count" VALUES(2,1,'debt_service_ratio','(0.15, 0.29]',13);
INSERT INTO "score_count" VALUES(2,1,'debt_service_ratio','(0.29, 0.33]',1);
INSERT INTO "score_count" VALUES(2,1,'debt_service_ratio','(0.33, 0.4]',2);
INSERT INTO "score_count" VALUES(2,1,'debt_service_ratio','(0.4, 0.47]',0);
INSERT INTO "score_count" VALUES(2,1,'debt_service_ratio','(0.47, inf)',0);
INSERT INTO "score_count" VALUES(2,1,'debt_service_ratio','missing',1);
INSERT INTO "score_count" VALUES(2,1,'debt_service_ratio','unseen',0);
INSERT INTO "score_count" VALUES(2,1,'max_days_past_due_3m','(-inf, 10]',19);
INSERT INTO "score_count" VALUES(2,1,'max_days_past_due_3m','(10, 30]',0);
INSERT INTO "score_count" VALUES(2,1,'max_days_past_due_3m','(30, inf)',1);
INSERT INTO "score_count" VALUES(2,1,'max_days_past_due_3m','missing',0);
INSERT INTO "score_count" VALUES(2,1,'max_days_past_due_3m','unseen',0);
INSERT INTO "score_count" VALUES(2,1,'portfolio','missing',0);
INSERT INTO "score_count" VALUES(2,1,'portfolio','unseen',0);
INSERT INTO "score_count" VALUES(2,1,'portfolio','{commercial}',1);
INSERT INTO "score_count" VALUES(2,1,'portfolio','{consumer}',19);
INSERT INTO "score_count" VALUES(2,1,'portfolio','{housing}',0);
INSERT INTO "score_count" VALUES(2,1,'worst_level','(-inf, 1]',20);
INSERT INTO "score_count" VALUES(2,1,'worst_level','(1, 3]',0);
INSERT INTO "score_count" VALUES(2,1,'worst_level','(3, inf)',0);
INSERT INTO "score_count" VALUES(2,1,'worst_level','missing',0);
INSERT INTO "score_count" VALUES(2,1,'worst_level','unseen',0);
INSERT INTO "score_count" VALUES(3,1,'(score)','(-inf, 512]',1);
INSERT INTO "score_count" VALUES(3,1,'(score)','(512, 524]',0);
INSERT INTO "score_count" VALUES(3,1,'(score)','(524, 536]',0);
INSERT INTO "score_count" VALUES(3,1,'(score)','(536, 545]',1);
INSERT INTO "score_count" VALUES(3,1,'(score)','(545, 553]',0);
INSERT INTO "score_count" VALUES(3,1,'(score)','(553, 561]',14);
INSERT INTO "score_count" VALUES(3,1,'(score)','(561, 567]',1);
INSERT INTO "score_count" VALUES(3,1,'(score)','(567, 577]',0);
INSERT INTO "score_count" VALUES(3,1,'(score)','(577, 589]',3);
INSERT INTO "score_count" VALUES(3,1,'(score)','(589, inf)',0);
INSERT INTO "score_count" VALUES(3,1,'debt_service_ratio','(-inf, 0.12]',2);
INSERT INTO "score_count" VALUES(3,1,'debt_service_ratio','(0.12, 0.15]',1);
INSERT INTO "score_count" VALUES(3,1,'debt_service_ratio','(0.15, 0.29]',13);
INSERT INTO "score_count" VALUES(3,1,'debt_service_ratio','(0.29, 0.33]',1);
INSERT INTO "score_count" VALUES(3,1,'debt_service_ratio','(0.33, 0.4]',2);
INSERT INTO "score_count" VALUES(3,1,'debt_service_ratio','(0.4, 0.47]',0);
INSERT INTO "score_count" VALUES(3,1,'debt_service_ratio','(0.47, inf)',0);
INSERT INTO "score_count" VALUES(3,1,'debt_service_ratio','missing',1);
INSERT INTO "score_count" VALUES(3,1,'debt_service_ratio','unseen',0);
INSERT INTO "score_count" VALUES(3,1,'max_days_past_due_3m','(-inf, 10]',19);
INSERT INTO "score_count" VALUES(3,1,'max_days_past_due_3m','(10, 30]',0);
INSERT INTO "score_count" VALUES(3,1,'max_days_past_due_3m','(30, inf)',1);
INSERT INTO "score_count" VALUES(3,1,'max_days_past_due_3m','missing',0);
INSERT INTO "score_count" VALUES(3,1,'max_days_past_due_3m','unseen',0);
INSERT INTO "score_count" VALUES(3,1,'portfolio','missing',0);
INSERT INTO "score_count" VALUES(3,1,'portfolio','unseen',0);
INSERT INTO "score_count" VALUES(3,1,'portfolio','{commercial}',1);
INSERT INTO "score_count" VALUES(3,1,'portfolio','{consumer}',19);
INSERT INTO "score_count" VALUES(3,1,'portfolio','{housing}',0);
INSERT INTO "score_count" VALUES(3,1,'worst_level','(-inf, 1]',20);
INSERT INTO "score_count" VALUES(3,1,'worst_level','(1, 3]',0);
INSERT INTO "score_count" VALUES(3,1,'worst_level','(3, inf)',0);
INSERT INTO "score_count" VALUES(3,1,'worst_level','missing',0);
INSERT INTO "score_count" VALUES(3,1,'worst_level','unseen',0);
INSERT INTO "score_count" VALUES(4,1,'(score)','(-inf, 512]',1);
INSERT INTO "score_count" VALUES(4,1,'(score)','(512, 524]',0);
INSERT INTO "score_count" VALUES(4,1,'(score)','(524, 536]',0);
INSERT INTO "score_count" VALUES(4,1,'(score)','(536, 545]',1);
INSERT INTO "score_count" VALUES(4,1,'(score)','(545, 553]',0);
INSERT INTO "score_count" VALUES(4,1,'(score)','(553, 561]',14);
INSERT INTO "score_count" VALUES(4,1,'(score)','(561, 567]',1);
INSERT INTO "score_count" VALUES(4,1,'(score)','(567, 577]',0);
INSERT INTO "score_count" VALUES(4,1,'(score)','(577, 589]',3);
INSERT INTO "score_count" VALUES(4,1,'(score)','(589, inf)',0);
INSERT INTO "score_count" VALUES(4,1,'debt_service_ratio','(-inf, 0.12]',2);
INSERT INTO "score_count" VALUES(4,1,'debt_service_ratio','(0.12, 0.15]',1);
INSERT INTO "score_count" VALUES(4,1,'debt_service_ratio','(0.15, 0.29]',13);
INSERT INTO "score_count" VALUES(4,1,'debt_service_ratio','(0.29, 0.33]',1);
INSERT INTO "score_count" VALUES(4,1,'debt_service_ratio','(0.33, 0.4]',2);
INSERT INTO "score_count" VALUES(4,1,'debt_service_ratio','(0.4, 0.47]',0);
INSERT INTO "score_count" VALUES(4,1,'debt_service_ratio','(0.47, inf)',0);
INSERT INTO "score_count" VALUES(4,1,'debt_service_ratio','missing',1);
INSERT INTO "score_count" VALUES(4,1,'debt_service_ratio','unseen',0);
INSERT INTO "score_count" VALUES(4,1,'max_days_past_due_3m','(-inf, 10]',19);
INSERT INTO "score_count" VALUES(4,1,'max_days_past_due_3m','(10, 30]',0);
INSERT INTO "score_count" VALUES(4,1,'max_days_past_due_3m','(30, inf)',1);
INSERT INTO "score_count" VALUES(4,1,'max_days_past_due_3m','missing',0);
INSERT INTO "score_count" VALUES(4,1,'max_days_past_due_3m','unseen',0);
INSERT INTO "score_count" VALUES(4,1,'portfolio','missing',0);
INSERT INTO "score_count" VALUES(4,1,'portfolio','unseen',0);
INSERT INTO "score_count" VALUES(4,1,'portfolio','{commercial}',1);
INSERT INTO "score_count" VALUES(4,1,'portfolio','{consumer}',19);
INSERT INTO "score_count" VALUES(4,1,'portfolio','{housing}',0);
INSERT INTO "score_count" VALUES(4,1,'worst_level','(-inf, 1]',20);
INSERT INTO "score_count" VALUES(4,1,'worst_level','(1, 3]',0);
INSERT INTO "score_count" VALUES(4,1,'worst_level','(3, inf)',0);
INSERT INTO "score_count" VALUES(4,1,'worst_level','missing',0);
INSERT INTO "score_count" VALUES(4,1,'worst_level','unseen',0);
INSERT INTO "score_count" VALUES(5,1,'(score)','(-inf, 512]',1);
INSERT INTO "score_count" VALUES(5,1,'(score)','(512, 524]',0);
INSERT INTO "score_count" VALUES(5,1,'(score)','(524, 536]',0);
INSERT INTO "score_count" VALUES(5,1,'(score)','(536, 545]',0);
INSERT INTO "score_count" VALUES(5,1,'(score)','(545, 553]',0);
INSERT INTO "score_count" VALUES(5,1,'(score)','(553, 561]',14);
INSERT INTO "score_count" VALUES(5,1,'(score)','(561, 567]',2);
INSERT INTO "score_count" VALUES(5,1,'(score)','(567, 577]',0);
INSERT INTO "score_count" VALUES(5,1,'(score)','(577, 589]',3);
INSERT INTO "score_count" VALUES(5,1,'(score)','(589, inf)',0);
INSERT INTO "score_count" VALUES(5,1,'debt_service_ratio','(-inf, 0.12]',2);
INSERT INTO "score_count" VALUES(5,1,'debt_service_ratio','(0.12, 0.15]',2);
INSERT INTO "score_count" VALUES(5,1,'debt_service_ratio','(0.15, 0.29]',12);
INSERT INTO "score_count" VALUES(5,1,'debt_service_ratio','(0.29, 0.33]',2);
INSERT INTO "score_count" VALUES(5,1,'debt_service_ratio','(0.33, 0.4]',1);
INSERT INTO "score_count" VALUES(5,1,'debt_service_ratio','(0.4, 0.47]',0);
INSERT INTO "score_count" VALUES(5,1,'debt_service_ratio','(0.47, inf)',0);
INSERT INTO "score_count" VALUES(5,1,'debt_service_ratio','missing',1);
INSERT INTO "score_count" VALUES(5,1,'debt_service_ratio','unseen',0);
INSERT INTO "score_count" VALUES(5,1,'max_days_past_due_3m','(-inf, 10]',19);
INSERT INTO "score_count" VALUES(5,1,'max_days_past_due_3m','(10, 30]',0);
INSERT INTO "score_count" VALUES(5,1,'max_days_past_due_3m','(30, inf)',1);
INSERT INTO "score_count" VALUES(5,1,'max_days_past_due_3m','missing',0);
INSERT INTO "score_count" VALUES(5,1,'max_days_past_due_3m','unseen',0);
INSERT INTO "score_count" VALUES(5,1,'portfolio','missing',0);
INSERT INTO "score_count" VALUES(5,1,'portfolio','unseen',0);
INSERT INTO "score_count" VALUES(5,1,'portfolio','{commercial}',1);
INSERT INTO "score_count" VALUES(5,1,'portfolio','{consumer}',19);
INSERT INTO "score_count" VALUES(5,1,'portfolio','{housing}',0);
INSERT INTO "score_count" VALUES(5,1,'worst_level','(-inf, 1]',20);
INSERT INTO "score_count" VALUES(5,1,'worst_level','(1, 3]',0);
INSERT INTO "score_count" VALUES(5,1,'worst_level','(3, inf)',0);
INSERT INTO "score_count" VALUES(5,1,'worst_level','missing',0);
INSERT INTO "score_count" VALUES(5,1,'worst_level','unseen',0);
CREATE TABLE user_account (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	roles TEXT NOT NULL, 
	password_hash TEXT NOT NULL, 
	enabled BOOLEAN NOT NULL, 
	revision INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_user_account PRIMARY KEY (id), 
	CONSTRAINT uq_user_account_name UNIQUE (name)
);
INSERT INTO "user_account" VALUES(1,'synthetic','viewer','$argon2id$v=19$m=65536,t=3,p=4$5tzHw703Gz7xhauWM/rqiQ$Awmxd5X++ZP0bJTsqmbFginIj7l9JqsJtJd49fPOEJw',1,1,'2026-04-30 12:11:21.000000','synthetic');
CREATE TABLE write_off (
	import_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	loan_id TEXT NOT NULL, 
	happened_on DATE NOT NULL, 
	written_off BIGINT NOT NULL, 
	recovered BIGINT NOT NULL, 
	CONSTRAINT pk_write_off PRIMARY KEY (import_id, number), 
	CONSTRAINT fk_write_off_import_id FOREIGN KEY(import_id) REFERENCES write_off_import (id)
)
 WITHOUT ROWID

;
INSERT INTO "write_off" VALUES(1,1,'000000000058','2026-02-10',10000,0);
CREATE TABLE write_off_import (
	id INTEGER NOT NULL, 
	source_name TEXT NOT NULL, 
	source_sha256 TEXT NOT NULL, 
	events_sha256 TEXT NOT NULL, 
	last_closing_id INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_write_off_import PRIMARY KEY (id)
);
INSERT INTO "write_off_import" VALUES(1,'write-offs.csv','a21ce9846360eff17cad84caf4d865c724041e3f1b57085801cb34d7782ea835','c66dc840f803e775359aad802b7d36bcc1121e9078266528d7539293289ffb8f',1,'2026-04-30 12:10:08.000000','synthetic');
CREATE TABLE write_off_repeat (
	stored_by INTEGER NOT NULL, 
	first_number INTEGER NOT NULL, 
	import_id INTEGER NOT NULL, 
	last_number INTEGER NOT NULL, 
	CONSTRAINT pk_write_off_repeat PRIMARY KEY (stored_by, first_number, import_id), 
	CONSTRAINT fk_write_off_repeat_stored_by FOREIGN KEY(stored_by) REFERENCES write_off_import (id), 
	CONSTRAINT fk_write_off_repeat_import_id FOREIGN KEY(import_id) REFERENCES write_off_import (id)
);
CREATE TABLE write_off_withdrawal (
	import_id INTEGER NOT NULL, 
	reason TEXT NOT NULL, 
	last_closing_id INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	created_by TEXT NOT NULL, 
	CONSTRAINT pk_write_off_withdrawal PRIMARY KEY (import_id), 
	CONSTRAINT fk_write_off_withdrawal_import_id FOREIGN KEY(import_id) REFERENCES write_off_import (id)
);
CREATE INDEX ix_alert_subject ON alert (subject);
CREATE INDEX ix_category_override_debtor_key ON category_override (debtor_key);
CREATE INDEX ix_book_as_of ON book (as_of);
CREATE INDEX ix_delivery_period ON delivery (period);
CREATE INDEX ix_write_off_happened_on ON write_off (happened_on);
CREATE INDEX ix_run_as_of ON run (as_of);
COMMIT;
