"""Provisioning and portfolio monitoring under the BCRA's rules.

The public API is the names in `__init__.pyi`, and nothing else. Each is loaded on first use.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
