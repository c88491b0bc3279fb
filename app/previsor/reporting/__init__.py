"""View models, charts, and the PDF and workbook writers."""
