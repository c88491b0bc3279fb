"""The server's own start, and its tasks' processes."""

import os
import socket
from functools import partial

import pytest

from previsor.errors import PrevisorError
from previsor.language import translated
from previsor.web.worker import Interpreters, Order
from previsor.workflows.month_end.run import run
from tests.support.bank import loan


def test_without_users_it_refuses_to_listen_beyond_this_machine(bank):
    assert "serves only this machine" in bank("serve", "--host", "0.0.0.0", status=1).err


def test_a_port_in_use_is_explained(bank):
    with socket.create_server(("127.0.0.1", 0)) as ours:
        assert "Give another" in bank("serve", "--port", ours.getsockname()[1], status=1).err


def test_a_task_reports_its_progress_and_its_death_is_explained(bank):
    bank.book("2026-01-31", [loan(1)])
    steps, interpreters = [], Interpreters()
    order = Order(partial(run, without_registry=True, home=bank.home), "ana")
    assert interpreters.run(order, lambda *step: steps.append(step)).provision == 10
    assert ("Running 2026-01-31", 1) in steps
    assert "31/01/2026" in translated(steps[0][0], "es")
    assert bank.sql("SELECT created_by FROM run") == [("ana",)]
    with pytest.raises(PrevisorError, match=r"ended abruptly \(status 9\)"):
        interpreters.run(Order(partial(os._exit, 9), None), print)
