reconstruction: ""
locutions:
  ack: inteso
