"""What the synthetic bank lends."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray


class Product(NamedTuple):
    name: str
    weight: float  # among new loans to people, or among those to companies
    millions: float  # the median amount granted, in pesos
    term: int  # months
    rate: float  # of interest, a month
    portfolio: str = "consumer"
    cover_a: float = 0.0  # preferred collateral, as a share of the amount granted
    cover_b: float = 0.0
    currency: str = "ARS"
    indexed: bool = False  # the balance follows prices
    revolving: bool = False
    exemption: str = "none"
    hedged: bool = False


PRODUCTS = (
    Product("Préstamo con descuento de haberes", 46, 3.0, 36, 0.035),
    Product("Préstamo personal", 14, 2.0, 24, 0.05),
    Product("Tarjeta de crédito", 27, 0.7, 36, 0.06, revolving=True),
    Product("Adelanto de haberes", 7, 0.5, 6, 0.05),
    Product("Acuerdo sin usar", 1.5, 0.4, 12, 0.0, revolving=True, exemption="unused_overdraft"),
    Product("Préstamo con plazo fijo en garantía", 1.5, 2.5, 18, 0.025, cover_a=1.2),
    Product("Préstamo prendario", 2.2, 8, 48, 0.03, cover_b=0.7),
    Product("Préstamo hipotecario", 0.8, 20, 180, 0.006, "housing", cover_b=0.8, indexed=True),
    Product("Capital de trabajo", 38, 25, 24, 0.03, "commercial"),
    Product("Inversión con hipoteca", 14, 45, 60, 0.028, "commercial", cover_b=0.55),
    Product("Préstamo con aval", 12, 25, 36, 0.027, "commercial", cover_a=0.5),
    Product("Prefinanciación en dólares", 14, 30, 18, 0.006, "commercial", currency="USD"),
    Product("Préstamo agrícola con cobertura", 8, 25, 12, 0.028, "commercial", hedged=True),
    Product("Fianza otorgada", 7, 15, 24, 0.0, "commercial", exemption="contingent"),
    Product("Certificados de obra", 5, 30, 24, 0.025, "commercial", exemption="public_sector"),
    Product("Línea interfinanciera", 4, 40, 12, 0.02, "commercial", exemption="interbank_30d"),
)

_FIELDS = {name: np.array([getattr(each, name) for each in PRODUCTS]) for name in Product._fields}


def of_products(field: str) -> NDArray[Any]:
    """One field of every product, to be indexed by the loans' product numbers."""
    return _FIELDS[field]
