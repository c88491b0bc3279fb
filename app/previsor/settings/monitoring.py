from previsor.validation import Section


class Monitoring(Section):
    pass
