"""The Central de Deudores in all its forms, as checked chunks of rows."""
