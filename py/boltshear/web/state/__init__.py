"""What the form holds, and the types of joint. Nothing here touches the page."""
