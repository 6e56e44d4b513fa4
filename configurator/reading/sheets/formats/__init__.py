"""The file formats: delimited text, xlsx, xls and ods."""
