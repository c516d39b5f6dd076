module fixture {}
