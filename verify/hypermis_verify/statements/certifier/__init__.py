"""What is proved of the certifier's code. `cases` lists the functions under proof."""
