"""Drawing samples, and training, exchanging, applying and deploying cards."""
