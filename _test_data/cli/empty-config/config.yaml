# Mappings go here.
