"""A workspace's `previsor.toml`: one section a module.

A section's `comment` and each field's description become comments in the file that `init` writes.
"""

from pydantic import Field

from previsor.settings.access import Approvals, Web
from previsor.settings.accounts import Accounts
from previsor.settings.alerts import Alerts
from previsor.settings.bank import ExpectedLoss, Institution, Processing
from previsor.settings.intake import Intake
from previsor.settings.monitoring import Monitoring
from previsor.settings.retention import Retention
from previsor.settings.scenarios import Scenarios
from previsor.settings.schedule import Schedule
from previsor.validation import Section


class Settings(Section):
    institution: Institution
    intake: Intake = Field(default_factory=Intake)
    expected_loss: ExpectedLoss = Field(default_factory=ExpectedLoss)
    accounts: Accounts = Field(default_factory=Accounts)
    processing: Processing = Field(default_factory=Processing)
    retention: Retention = Field(default_factory=Retention)
    schedule: Schedule = Field(default_factory=Schedule)
    alerts: Alerts = Field(default_factory=Alerts)
    monitoring: Monitoring = Field(default_factory=Monitoring)
    scenarios: Scenarios = Field(default_factory=Scenarios)
    web: Web = Field(default_factory=Web)
    approvals: Approvals = Field(default_factory=Approvals)
