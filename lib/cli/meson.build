command = []
