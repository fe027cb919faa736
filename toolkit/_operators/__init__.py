"""The operators of particular fields: traces over spin, actions and anomalies."""
