"""The BCRA's rules: frames in, frames out."""
