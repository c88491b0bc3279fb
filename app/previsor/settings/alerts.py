from previsor.validation import Section


class Alerts(Section):
    pass
