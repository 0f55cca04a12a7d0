"""Reports as blocks and as text, and the working behind them."""
