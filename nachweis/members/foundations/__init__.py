"""Members that stand on the soil: footings and retaining walls."""
